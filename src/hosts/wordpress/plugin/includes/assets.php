<?php

/**
 * Loads the scripts and style sheets on the pages that use them, and on no others.
 */

declare(strict_types=1);

namespace XlStack;

const HANDLE = 'xl-stack';
const SCROLL_HANDLE = 'xl-stack-scroll';
const MENU_HANDLE = 'xl-stack-menu';
const EDITOR_HANDLE = 'xl-stack-editor';

/** What each script's tag needs. WordPress 6.1 has no way to ask for either. */
const SCRIPT_ATTRIBUTES = [HANDLE => ['type' => 'module'], SCROLL_HANDLE => ['defer' => '']];

/**
 * The URL changes with the file, so that no cache outlives an update.
 */
function asset_url(string $path): string
{
    $modified = filemtime(dirname(__DIR__) . "/$path");
    return add_query_arg('ver', $modified, plugins_url($path, __DIR__));
}

/**
 * Patterns save this URL in posts, so it has no version.
 */
function sample_url(string $name): string
{
    return (string) plugins_url("samples/$name", __DIR__);
}

function register_assets(): void
{
    wp_register_script(HANDLE, asset_url('library/xl.js'), [], null);
    wp_register_script(SCROLL_HANDLE, asset_url('library/xl-scroll.js'), [], null);
    wp_register_script(MENU_HANDLE, asset_url('open-menu.js'), [], null, true);
    wp_register_style(HANDLE, asset_url('blocks.css'), [], null);

    $packages = wp_json_file_decode(dirname(__DIR__) . '/editor-dependencies.json');
    wp_register_script(EDITOR_HANDLE, asset_url('block-editor.js'), $packages, null);
    wp_register_style(EDITOR_HANDLE, asset_url('editor.css'), [HANDLE], null);
    wp_set_script_translations(EDITOR_HANDLE, 'xl-stack', dirname(__DIR__) . '/languages');

    $urls = [
        'loader' => asset_url('library/xl.js'),
        'photoPreparer' => asset_url('prepare-photo.js'),
        'samples' => sample_url(''),
    ];
    wp_add_inline_script(EDITOR_HANDLE, 'var xlStackUrls = ' . wp_json_encode($urls) . ';', 'before');
}

/**
 * The Motion panel's attribute reaches only the blocks that are registered after this script has run.
 */
function enqueue_editor_script(): void
{
    wp_enqueue_script(EDITOR_HANDLE);
}

/**
 * @param mixed $html The script's tag, and any inline scripts that were added before and after it.
 * @param mixed $handle
 * @return mixed
 */
function add_script_attributes($html, $handle)
{
    if (!is_string($html) || !in_array($handle, array_keys(SCRIPT_ATTRIBUTES), true)) {
        return $html;
    }
    // A theme without HTML5 support gives every script a type. One that a consent plugin has set must stay.
    $rewrite = function (array $match) use ($handle): string {
        $tag = preg_replace('~\stype=(["\'])text/javascript\1~', '', $match[0]);
        return add_attributes($tag, start_tags($tag), SCRIPT_ATTRIBUTES[$handle]);
    };
    return preg_replace_callback('~<script\b[^>]*\sid=(["\'])' . $handle . '-js\1[^>]*>~', $rewrite, $html);
}

/**
 * A classic theme prints its <head> before it renders the post, so the post's saved content is checked first.
 */
function enqueue_for_queried_post(): void
{
    if (is_singular() && !post_password_required()) {
        enqueue_assets_for(get_post_field('post_content', get_queried_object_id()));
    }
}

/**
 * @param mixed $html
 * @return mixed The HTML, unchanged.
 */
function enqueue_assets_for($html)
{
    if (!is_string($html) || !is_for_visitors()) {
        return $html;
    }
    if (has_element($html)) {
        wp_enqueue_script(HANDLE);
        wp_enqueue_style(HANDLE);
    } elseif (has_scroll_effect($html)) {
        wp_enqueue_script(SCROLL_HANDLE);
    } else {
        return $html;
    }
    // xl.js fetches the scroll effects itself. The small script stays only for inline scripts that were added to it.
    $has_inline = wp_scripts()->get_data(SCROLL_HANDLE, 'before') || wp_scripts()->get_data(SCROLL_HANDLE, 'after');
    if (wp_script_is(HANDLE) && !$has_inline) {
        wp_dequeue_script(SCROLL_HANDLE);
    }
    if (str_contains($html, 'wp-block-navigation__responsive-container')) {
        wp_enqueue_script(MENU_HANDLE);
    }
    return $html;
}

/**
 * A cascade layer ranks by its first mention, and ours must rank below any that the theme has.
 */
function print_cascade_layer(): void
{
    if (wp_style_is(HANDLE)) {
        echo "<style>@layer xl-stack;</style>\n";
    }
}

/**
 * Once the <head> is printed, WordPress moves style sheets to the footer, and the content would jump when ours arrived.
 *
 * @param mixed $html
 * @return mixed
 */
function prepend_late_style_sheet($html)
{
    enqueue_assets_for($html);
    $is_late = did_action('wp_head') && !doing_action('wp_head') && !wp_style_is(HANDLE, 'done');
    if (!$is_late || !is_for_visitors() || !has_element($html)) {
        return $html;
    }
    return sprintf('<link rel="stylesheet" href="%s">', esc_url(asset_url('blocks.css'))) . $html;
}

/**
 * An excerpt is rendered like any content, and then stripped of its tags.
 */
function is_for_visitors(): bool
{
    return !is_admin() && !doing_filter('get_the_excerpt');
}
