<?php

/**
 * Plugin Name: XL Stack
 * Description: Blocks that give a page depth: Parallax stack, Tilt card, 3D photo and Parallax carousel.
 * Version: {version}
 * Requires at least: 6.1
 * Requires PHP: 7.4
 * License: MIT
 * Text Domain: xl-stack
 * Update URI: false
 */

declare(strict_types=1);

namespace XlStack;

if (!defined('ABSPATH')) {
    exit;
}

require __DIR__ . '/includes/html.php';
require __DIR__ . '/includes/elements.php';
require __DIR__ . '/includes/allowed-tags.php';
require __DIR__ . '/includes/paragraphs.php';
require __DIR__ . '/includes/assets.php';
require __DIR__ . '/includes/blocks.php';

// Another plugin's filter may pass on null or any other value, so every filter here checks what it is given.
add_action('init', 'XlStack\register_assets');
add_action('init', 'XlStack\register_blocks');
add_filter('render_block_xl-stack/carousel', 'XlStack\translate_carousel');

add_filter('wp_kses_allowed_html', 'XlStack\allow_in_posts', 10, 2);
add_filter('tiny_mce_before_init', 'XlStack\allow_in_classic_editor');
add_filter('mce_external_plugins', 'XlStack\add_classic_editor_script');

add_action('wp_enqueue_scripts', 'XlStack\enqueue_for_queried_post');
add_filter('render_block', 'XlStack\enqueue_assets_for');
add_filter('script_loader_tag', 'XlStack\load_as_module', 10, 2);

// After wpautop (10) and shortcodes (11).
foreach (['the_content', 'widget_text_content', 'widget_custom_html_content', 'widget_block_content'] as $filter) {
    add_filter($filter, 'XlStack\repair_paragraphs', 13);
    add_filter($filter, 'XlStack\prepend_late_style_sheet', 13);
}
