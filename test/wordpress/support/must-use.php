<?php
// Keeps the test site to itself, and gives it the classic editor on request.

add_filter('pre_wp_mail', '__return_true');
add_filter('pre_http_request', fn($response, $options, $url) => new WP_Error('offline', "Not calling $url."), 10, 3);

// These would have the browser or the dashboard ask wordpress.org.
remove_action('enqueue_block_editor_assets', 'wp_enqueue_editor_block_directory_assets');
remove_action('wp_head', 'print_emoji_detection_script', 7);
add_action('admin_init', fn() => remove_action('admin_print_scripts', 'print_emoji_detection_script'));
add_filter('should_load_remote_block_patterns', '__return_false');

add_filter('use_block_editor_for_post', fn($uses) => $uses && !isset($_GET['classic-editor']));
// WordPress offers the visual editor by the browser's name.
add_filter('user_can_richedit', '__return_true');

// From 7.1 on, the browser resizes uploads, except on a site without HTTPS such as this one.
add_filter('wp_client_side_media_processing_enabled', '__return_true');
