<?php

/**
 * wpautop takes our tags for words in a paragraph, so a blank line or a heading inside one leaves paragraphs that
 * cross it, and the browser then closes it early. Here each tag becomes a paragraph's boundary, as a <div> is.
 *
 * The editors have their own wpautop, which editor/paragraphs.ts repairs by the same steps.
 */

declare(strict_types=1);

namespace XlStack;

const BLOCK_TAG = '</?(?:p|div|h[1-6]|[uod]l|li|d[dt]|t[dh]|table|figure|figcaption|blockquote|pre|hr|form|details'
    . '|section|article|aside|header|footer|nav)(?=[\s/>])';
const SPACE = '(?:\s|<br\s*/?>)+';

/**
 * @param mixed $html
 * @return mixed
 */
function repair_paragraphs($html)
{
    $boundaries = has_element($html) ? boundaries($html) : [];
    if ($boundaries === []) {
        return $html;
    }
    $repaired = '';
    $depth = 0;
    $run_start = 0;
    $is_in_paragraph = false;
    foreach ([...$boundaries, ['', strlen($html)]] as [$tag, $tag_start]) {
        $run = substr($html, $run_start, $tag_start - $run_start);
        preg_match_all('~' . BLOCK_TAG . '~i', strtolower($run), $matches);
        [$block_tags] = $matches;
        if ($block_tags !== []) {
            $is_in_paragraph = end($block_tags) === '<p';
            $run = complete_paragraphs($run, $block_tags[0] === '</p', $is_in_paragraph);
        } elseif ($depth === 0) {
            $run = complete_paragraphs($run, $is_in_paragraph, $is_in_paragraph);
        }
        $repaired .= ($depth > 0 ? unwrap_children($run) : $run) . $tag;
        $depth = max(0, $depth + (str_starts_with($tag, '</') ? -1 : 1));
        $run_start = $tag_start + strlen($tag);
    }
    return $repaired;
}

/**
 * Our tags, except an inline element with no block inside, which stays in its paragraph.
 *
 * @return array{string, int}[] Each tag and its offset.
 */
function boundaries(string $html): array
{
    $inline = implode('|', array_keys(wp_list_filter(elements(), ['isInline' => true])));
    $in_sentence = "<(?<name>$inline)[\s>](?:(?!" . BLOCK_TAG . ').)*?</\k<name>>';
    $any_tag = '</?(?:' . implode('|', array_keys(elements())) . ')(?:\s[^>]*)?>';
    preg_match_all("~$in_sentence|(?<tag>$any_tag)~is", $html, $matches, PREG_SET_ORDER | PREG_OFFSET_CAPTURE);
    return array_column($matches, 'tag');
}

/**
 * Completes the paragraphs that cross either end of a run between two tags, or drops them if they hold nothing.
 */
function complete_paragraphs(string $run, bool $starts_inside, bool $ends_inside): string
{
    $opened = $starts_inside ? '<p>' . remove_matches('^' . SPACE, $run) : $run;
    $closed = $ends_inside ? remove_matches(SPACE . '$', $opened) . '</p>' : $opened;
    return remove_matches('^<p></p>|<p></p>$', $closed);
}

/**
 * A picture is a layer, and a caption finds its slot, only as the element's own child.
 */
function unwrap_children(string $run): string
{
    $unwrap = function (array $match): string {
        [$paragraph, $content] = $match;
        $is_prose = trim(remove_matches('<[^>]*>', $content)) !== '' && !preg_match('~<[^>]+\sslot=~i', $content);
        return $is_prose ? $paragraph : $content;
    };
    $unwrapped = preg_replace_callback('~<p>(.*?)</p>~is', $unwrap, $run) ?? $run;
    return remove_matches('^\s*<br\s*/?>|<br\s*/?>\s*$', $unwrapped);
}

function remove_matches(string $pattern, string $html): string
{
    return preg_replace("~$pattern~i", '', $html) ?? $html;
}
