<?php

/**
 * Keeps hand-written tags from being stripped, by an Author's save or by the classic editor.
 */

declare(strict_types=1);

namespace XlStack;

const GLOBAL_ATTRIBUTES = ['class', 'dir', 'hidden', 'id', 'lang', 'role', 'slot', 'style', 'tabindex', 'title'];

/**
 * @param mixed $allowed The attributes that WordPress lets through, by tag.
 * @param mixed $context Where the HTML is from. Comments and the like gain nothing.
 * @return mixed
 */
function allow_in_posts($allowed, $context)
{
    if ($context !== 'post' || !is_array($allowed)) {
        return $allowed;
    }
    foreach (elements() as $tag => $element) {
        // WordPress knows which of HTML's attributes hold URLs, but not which of ours do.
        $allowed[$tag] = array_merge(
            is_array($allowed['div'] ?? null) ? $allowed['div'] : [],
            array_fill_keys($element['attributes'], ['value_callback' => 'XlStack\has_no_forbidden_protocol']),
            array_fill_keys($element['textAttributes'], true)
        );
    }
    // Any child may name a slot, as a slide's caption does.
    return array_map(fn($rules) => is_array($rules) ? $rules + ['slot' => true] : $rules, $allowed);
}

function has_no_forbidden_protocol(string $value): bool
{
    return strcasecmp(wp_kses_bad_protocol($value, wp_allowed_protocols()), $value) === 0;
}

/**
 * @param mixed $settings TinyMCE's settings, by name.
 * @return mixed
 */
function allow_in_classic_editor($settings)
{
    if (!is_array($settings)) {
        return $settings;
    }
    $lists = [];
    foreach (elements() as $tag => $element) {
        $attributes = implode('|', [...GLOBAL_ATTRIBUTES, ...$element['attributes']]);
        $lists['custom_elements'][] = $element['isInline'] ? "~$tag" : $tag;
        $lists['extended_valid_elements'][] = "{$tag}[$attributes]";
    }
    foreach ($lists as $name => $items) {
        $settings[$name] = implode(',', array_filter([$settings[$name] ?? '', ...$items]));
    }
    return $settings;
}

/**
 * @param mixed $scripts The URLs of TinyMCE's plugins, by name.
 * @return array<string, string>
 */
function add_classic_editor_script($scripts): array
{
    return (is_array($scripts) ? $scripts : []) + ['xl_stack' => asset_url('classic-editor.js')];
}
