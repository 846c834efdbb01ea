<?php

/**
 * The blocks save their own markup, so the server only has to register them.
 */

declare(strict_types=1);

namespace XlStack;

function register_blocks(): void
{
    foreach (glob(dirname(__DIR__) . '/blocks/*/block.json') as $metadata) {
        register_block_type($metadata);
    }
}

/**
 * The 3D photo block records here which depth map belongs to a picture that it made.
 */
function register_depth_map_field(): void
{
    $field = ['type' => 'integer', 'single' => true, 'show_in_rest' => true];
    register_post_meta('attachment', 'xl_stack_depth_map', $field);
}

/**
 * The labels follow the site's language, so they are added when the block is rendered.
 *
 * @param mixed $html
 * @return mixed
 */
function label_carousel($html)
{
    if (!is_string($html)) {
        return $html;
    }
    $labels = [
        'aria-label' => default_carousel_name($html),
        'carousel-label' => __('carousel', 'xl-stack'),
        'slide-label' => __('slide', 'xl-stack'),
        'slides-label' => __('Slides', 'xl-stack'),
        // translators: Keep {n}, a slide's number, and {count}, the number of slides.
        'position-label' => __('{n} of {count}', 'xl-stack'),
        'previous-label' => __('Previous slide', 'xl-stack'),
        'next-label' => __('Next slide', 'xl-stack'),
        'pause-label' => __('Pause', 'xl-stack'),
        'play-label' => __('Play', 'xl-stack'),
    ];
    $carousels = wp_list_filter(start_tags($html), ['name' => 'xl-carousel']);
    return add_attributes($html, array_slice($carousels, 0, 1), $labels);
}

/**
 * Screen readers list a page's carousels by name, so each gets a number. A post may be rendered several times.
 */
function default_carousel_name(string $html): string
{
    static $numbers = [];
    $number = $numbers[md5($html)] ??= count($numbers) + 1;
    // translators: %d is a carousel's number on its page.
    return $number === 1 ? __('Slideshow', 'xl-stack') : sprintf(__('Slideshow %d', 'xl-stack'), $number);
}
