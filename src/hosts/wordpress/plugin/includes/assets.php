<?php

/**
 * Loads the library and its style sheet on the pages that use an element, and on no others.
 */

declare(strict_types=1);

namespace XlStack;

const HANDLE = 'xl-stack';
const EDITOR_HANDLE = 'xl-stack-editor';

/**
 * The URL changes with the file, so that no cache outlives an update.
 */
function asset_url(string $path): string
{
    $modified = filemtime(dirname(__DIR__) . "/$path");
    return add_query_arg('ver', $modified, plugins_url($path, __DIR__));
}

function register_assets(): void
{
    wp_register_script(HANDLE, asset_url('library/xl.js'), [], null);
    wp_register_style(HANDLE, asset_url('blocks.css'), [], null);

    $packages = wp_json_file_decode(dirname(__DIR__) . '/editor-dependencies.json');
    wp_register_script(EDITOR_HANDLE, asset_url('block-editor.js'), $packages, null, true);
    wp_register_style(EDITOR_HANDLE, asset_url('editor.css'), [HANDLE], null);
    wp_set_script_translations(EDITOR_HANDLE, 'xl-stack');

    $urls = ['loader' => asset_url('library/xl.js'), 'photoPreparer' => asset_url('prepare-photo.js')];
    wp_add_inline_script(EDITOR_HANDLE, 'var xlStackUrls = ' . wp_json_encode($urls) . ';', 'before');
}

/**
 * @param mixed $html The script's tag, and any inline scripts that were added before and after it.
 * @param mixed $handle
 * @return mixed
 */
function load_as_module($html, $handle)
{
    if ($handle !== HANDLE || !is_string($html)) {
        return $html;
    }
    // A theme without HTML5 support gives every script a type. One that a consent plugin has set must stay.
    $rewrite = function (array $match): string {
        $tag = preg_replace('~\stype=(["\'])text/javascript\1~', '', $match[0]);
        return add_attributes($tag, start_tags($tag), ['type' => 'module']);
    };
    return preg_replace_callback('~<script\b[^>]*\sid=(["\'])' . HANDLE . '-js\1[^>]*>~', $rewrite, $html);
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
    if (needs_elements($html)) {
        wp_enqueue_script(HANDLE);
        wp_enqueue_style(HANDLE);
    }
    return $html;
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
    if (!$is_late || !needs_elements($html)) {
        return $html;
    }
    return sprintf('<link rel="stylesheet" href="%s">', esc_url(asset_url('blocks.css'))) . $html;
}

/**
 * An excerpt is rendered like any content, and then stripped of its tags.
 *
 * @param mixed $html
 */
function needs_elements($html): bool
{
    return !is_admin() && !doing_filter('get_the_excerpt') && has_element($html);
}
