<?php

/**
 * The library's elements, as the build lists them from its manifest.
 */

declare(strict_types=1);

namespace XlStack;

/**
 * @return array<string, array{isInline: bool, attributes: string[], textAttributes: string[]}> By tag.
 */
function elements(): array
{
    static $elements;
    $elements ??= wp_json_file_decode(dirname(__DIR__) . '/elements.json', ['associative' => true]);
    return $elements;
}

/**
 * @param mixed $html What a filter was given, which another plugin may have made anything.
 */
function has_element($html): bool
{
    $tags = implode('|', array_keys(elements()));
    return is_string($html) && preg_match("~<(?:$tags)[\s>]~i", $html) === 1;
}

function has_scroll_effect(string $html): bool
{
    return stripos($html, 'data-xl-') !== false
        && preg_match('~<[a-z][^<>]*\sdata-xl-(?:parallax|reveal|speed|stagger)[\s=/>]~i', $html) === 1;
}
