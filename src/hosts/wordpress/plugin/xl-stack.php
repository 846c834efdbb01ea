<?php

/**
 * Plugin Name: XL Stack
 * Description: Parallax and scroll reveals for any block, and four blocks that give a page depth.
 * Version: {version}
 * Requires at least: 6.1
 * Requires PHP: 7.4
 * License: MIT
 * Text Domain: xl-stack
 * Domain Path: /languages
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
require __DIR__ . '/includes/motion.php';
require __DIR__ . '/includes/patterns.php';

add_action('init', fn() => load_plugin_textdomain('xl-stack', false, basename(__DIR__) . '/languages'));
add_action('init', 'XlStack\register_assets');
add_action('init', 'XlStack\register_blocks');
add_action('init', 'XlStack\register_depth_map_field');
add_action('init', 'XlStack\register_patterns');
add_action('enqueue_block_editor_assets', 'XlStack\enqueue_editor_script', 0);

// Another plugin's filter may pass on null or any other value, so every filter here checks what it is given.
add_filter('render_block_xl-stack/carousel', 'XlStack\label_carousel');
add_filter('register_block_type_args', 'XlStack\add_motion_attribute');
add_filter('render_block', 'XlStack\schedule_motion', 10, 2);

add_filter('wp_kses_allowed_html', 'XlStack\allow_in_posts', 10, 2);
add_filter('tiny_mce_before_init', 'XlStack\allow_in_classic_editor');
add_filter('mce_external_plugins', 'XlStack\add_classic_editor_script');

add_action('wp_enqueue_scripts', 'XlStack\enqueue_for_queried_post');
add_action('wp_head', 'XlStack\print_cascade_layer', 2);
add_filter('render_block', 'XlStack\enqueue_assets_for');
add_filter('script_loader_tag', 'XlStack\add_script_attributes', 10, 2);

// After wpautop (10) and shortcodes (11).
foreach (['the_content', 'widget_text_content', 'widget_custom_html_content', 'widget_block_content'] as $filter) {
    add_filter($filter, 'XlStack\repair_paragraphs', 13);
    add_filter($filter, 'XlStack\prepend_late_style_sheet', 13);
}
