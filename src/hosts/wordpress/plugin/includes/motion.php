<?php

/**
 * Turns the Motion panel's settings into data-xl-* attributes when a block is rendered. Nothing is added to a block's
 * saved markup, so it stays valid without the plugin.
 *
 * motion/preview.ts chooses the same elements in the editor.
 */

declare(strict_types=1);

namespace XlStack;

const MOTION_ATTRIBUTE = 'xlMotion';
const REVEAL_EFFECTS = ['fade', 'up', 'down', 'left', 'right', 'zoom'];
const STAGGER = '120ms';
const PHONE = '(max-width: 600px)';

/**
 * The editor previews some blocks through the REST API, which refuses an attribute that the server does not know.
 *
 * @param mixed $settings Of a block type.
 * @return mixed
 */
function add_motion_attribute($settings)
{
    if (is_array($settings) && is_array($settings['attributes'] ?? [])) {
        $settings['attributes'][MOTION_ATTRIBUTE] = ['type' => 'object'];
    }
    return $settings;
}

/**
 * WordPress finishes some blocks in the filter for their name, which runs after `render_block`. A Group gets its inner
 * container there, for example.
 *
 * @param mixed $html
 * @param mixed $block
 * @return mixed The HTML, unchanged.
 */
function schedule_motion($html, $block)
{
    if (isset($block['blockName'], $block['attrs'][MOTION_ATTRIBUTE])) {
        add_filter("render_block_{$block['blockName']}", 'XlStack\apply_motion', 100, 2);
    }
    return $html;
}

/**
 * @param mixed $html
 * @param mixed $block
 * @return mixed
 */
function apply_motion($html, $block)
{
    $motion = $block['attrs'][MOTION_ATTRIBUTE] ?? null;
    if (!is_string($html) || !is_array($motion)) {
        return $html;
    }
    if ($block['blockName'] === 'core/shortcode') {
        // A shortcode is still text at this point, and becomes HTML after the blocks have been rendered.
        $html = '<div>' . shortcode_unautop(trim($html)) . '</div>';
    }
    // Always written, so that a block does not inherit the intensity of a block round it.
    $on_phones = number_between($motion['phoneIntensity'] ?? null, 0, 1) ?? '1';
    $intensity = ['data-xl-intensity' => $on_phones === '1' ? '1' : PHONE . " $on_phones, 1"];

    $parallax = number_between($motion['parallax'] ?? null, 0, 1);
    if ($parallax !== null) {
        $html = add_attributes($html, picture_tags($html, $block), ['data-xl-parallax' => $parallax] + $intensity);
    }
    if (in_array($motion['reveal'] ?? null, REVEAL_EFFECTS, true)) {
        $tags = empty($motion['staggers']) ? root_tags($html) : container_tags($html);
        $html = add_attributes($html, $tags, reveal_attributes($motion) + $intensity);
    }
    $speed = number_between($motion['speed'] ?? null, 0, 2) ?? '1';
    if ($speed !== '1') {
        $html = add_attributes($html, root_tags($html), ['data-xl-speed' => $speed] + $intensity);
    }
    return enqueue_assets_for($html);
}

/**
 * @param array<string, mixed> $motion
 * @return array<string, string>
 */
function reveal_attributes(array $motion): array
{
    $delay_ms = number_between($motion['delayMs'] ?? null, 0, 5000) ?? '0';
    return array_filter([
        'data-xl-reveal' => $motion['reveal'],
        'data-xl-stagger' => empty($motion['staggers']) ? '' : STAGGER,
        'data-xl-delay' => $delay_ms === '0' ? '' : "{$delay_ms}ms",
    ]);
}

/**
 * @param mixed $value From a block's comment, which anyone who can edit the post may have written.
 * @return ?string With a decimal point in every locale, or null for anything but a number.
 */
function number_between($value, float $min, float $max): ?string
{
    if (!is_int($value) && !is_float($value)) {
        return null;
    }
    return preg_replace('~\.?0+$~', '', number_format(max($min, min($max, $value)), 3, '.', ''));
}

/**
 * Custom HTML and synced patterns can have several.
 *
 * @return array[] As from `start_tags`.
 */
function root_tags(string $html): array
{
    $is_root = fn(array $tag): bool => $tag['depth'] === 0 && !in_array($tag['name'], ['link', 'meta'], true);
    return array_filter(start_tags($html), $is_root);
}

/**
 * The element whose children are the block's inner blocks.
 *
 * @return array[] As from `start_tags`.
 */
function container_tags(string $html): array
{
    return child_tags($html, 'wp-block-(?:cover|group)__inner-container') ?: root_tags($html);
}

/**
 * @param array<string, mixed> $block
 * @return array[] As from `start_tags`. Empty if the block has no picture that can move.
 */
function picture_tags(string $html, array $block): array
{
    switch ($block['blockName']) {
        case 'core/cover':
            $is_fixed = !empty($block['attrs']['hasParallax']);
            $is_embed = ($block['attrs']['backgroundType'] ?? '') === 'embed-video';
            return $is_fixed || $is_embed ? [] : child_tags($html, 'wp-block-cover__(?:image|video)-background');
        case 'core/image':
        case 'core/post-featured-image':
            return array_slice(wp_list_filter(start_tags($html), ['name' => 'img']), 0, 1);
        default:
            return array_filter(root_tags($html), fn($tag) => str_contains($tag['source'], 'background-image:'));
    }
}

/**
 * The children of the block's root whose class matches, and so not those of a block inside it.
 *
 * @return array[] As from `start_tags`.
 */
function child_tags(string $html, string $class_pattern): array
{
    $has_class = "~\sclass=\"(?:[^\"]*\s)?{$class_pattern}[\s\"]~";
    return array_filter(start_tags($html), fn($tag) => $tag['depth'] === 1 && preg_match($has_class, $tag['source']));
}
