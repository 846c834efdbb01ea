<?php

defined('ABSPATH') || exit;

$quotes = [
    __('“Put the best thing that a customer has said about you here.”', 'xl-stack'),
    __('“A longer quotation fits too, since the carousel is as tall as its tallest slide.”', 'xl-stack'),
    __('“A slide takes any blocks: a picture, a rating or a button.”', 'xl-stack'),
];

?>
<!-- wp:xl-stack/carousel {"fit":"content","effect":"fade"} -->
<div class="wp-block-xl-stack-carousel alignwide">
<xl-carousel slides-per-view="1" strength="0.5" navigation="" pagination="" fit="content" effect="fade" loop>
<?php foreach ($quotes as $quote) : ?>
<!-- wp:xl-stack/content-slide -->
<xl-slide class="wp-block-xl-stack-content-slide"><div class="xl-slide-content" slot="caption">
<!-- wp:paragraph {"align":"center","style":{"typography":{"fontSize":"1.75rem"}}} -->
<p class="has-text-align-center" style="font-size:1.75rem"><?php echo esc_html($quote); ?></p>
<!-- /wp:paragraph -->
<!-- wp:paragraph {"align":"center"} -->
<p class="has-text-align-center"><?php esc_html_e('Their name, and their company', 'xl-stack'); ?></p>
<!-- /wp:paragraph -->
</div></xl-slide>
<!-- /wp:xl-stack/content-slide -->
<?php endforeach; ?>
</xl-carousel>
</div>
<!-- /wp:xl-stack/carousel -->
