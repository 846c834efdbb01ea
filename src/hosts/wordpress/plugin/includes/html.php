<?php

/**
 * Finds start tags in rendered HTML and adds attributes to them. WordPress has an HTML API only from 6.2 on, and
 * reports how tags nest only from 6.6 on.
 */

declare(strict_types=1);

namespace XlStack;

const VOID_ELEMENTS = 'area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr';

/** Comments, scripts and styles are matched so that what looks like a tag inside them is skipped. */
const HTML_TOKEN = '~<!--.*?-->|<(script|style)\b.*?</\1\s*>'
    . '|<(?<slash>/?)(?<name>[a-z][^\s/>]*+)(?:[^>=]++|=\s*+(?:"[^"]*+"|\'[^\']*+\')?)*+>~is';

/**
 * @return array{name: string, source: string, offset: int, depth: int}[] In document order. The top level is depth 0.
 */
function start_tags(string $html): array
{
    preg_match_all(HTML_TOKEN, $html, $tokens, PREG_SET_ORDER | PREG_OFFSET_CAPTURE);
    $tags = [];
    $open = [];
    foreach ($tokens as $token) {
        [$source, $offset] = $token[0];
        $name = strtolower($token['name'][0] ?? '');
        if ($name === '') {
            continue;
        }
        if ($token['slash'][0] === '/') {
            // This also closes any element inside it that has no end tag of its own.
            $depths = array_keys($open, $name, true);
            $open = $depths === [] ? $open : array_slice($open, 0, end($depths));
            continue;
        }
        $tags[] = ['name' => $name, 'source' => $source, 'offset' => $offset, 'depth' => count($open)];
        if (!in_array($name, explode('|', VOID_ELEMENTS), true)) {
            $open[] = $name;
        }
    }
    return $tags;
}

/**
 * @param array{source: string} $tag
 */
function has_attribute(array $tag, string $name): bool
{
    $without_values = preg_replace('~=\s*(?:"[^"]*"|\'[^\']*\')~', '', $tag['source']);
    return preg_match('~\s' . preg_quote($name, '~') . '[\s=/>]~i', $without_values) === 1;
}

/**
 * An attribute that a tag already has is left as it is.
 *
 * @param array{name: string, source: string, offset: int}[] $tags Of this HTML, in document order.
 * @param array<string, string> $attributes
 */
function add_attributes(string $html, array $tags, array $attributes): string
{
    foreach (array_reverse($tags) as $tag) {
        $added = '';
        foreach ($attributes as $name => $value) {
            $added .= has_attribute($tag, $name) ? '' : sprintf(' %s="%s"', $name, esc_attr($value));
        }
        $html = substr_replace($html, $added, $tag['offset'] + strlen("<{$tag['name']}"), 0);
    }
    return $html;
}
