<?php

/**
 * Ready-made sections for the inserter. Each is a template in patterns/.
 */

declare(strict_types=1);

namespace XlStack;

function register_patterns(): void
{
    register_block_pattern_category('xl-stack', ['label' => __('Parallax and motion', 'xl-stack')]);
    $titles = [
        'hero' => __('Hero with a parallax background', 'xl-stack'),
        'landscape' => __('Layered landscape with a title', 'xl-stack'),
        'cards' => __('Three linked cards that appear in turn', 'xl-stack'),
        'testimonials' => __('Testimonials that fade', 'xl-stack'),
    ];
    foreach ($titles as $name => $title) {
        ob_start();
        require dirname(__DIR__) . "/patterns/$name.php";
        $pattern = ['title' => $title, 'categories' => ['xl-stack'], 'content' => ob_get_clean()];
        register_block_pattern("xl-stack/$name", $pattern + ['viewportWidth' => 1200]);
    }
}
