<?php

defined('ABSPATH') || exit;

$url = XlStack\sample_url('aurora.svg');
$cover = ['url' => $url, 'dimRatio' => 30, 'customOverlayColor' => '#000000', 'minHeight' => 75];
$cover += ['minHeightUnit' => 'vh', 'align' => 'full', 'xlMotion' => ['parallax' => 0.5]];

?>
<!-- wp:cover <?php echo serialize_block_attributes($cover); ?> -->
<div class="wp-block-cover alignfull" style="min-height:75vh">
<span aria-hidden="true" class="wp-block-cover__background has-background-dim-30 has-background-dim"
    style="background-color:#000000"></span>
<img class="wp-block-cover__image-background" alt="" src="<?php echo esc_url($url); ?>" data-object-fit="cover"/>
<div class="wp-block-cover__inner-container">
<!-- wp:heading {"textAlign":"center","style":{"typography":{"fontSize":"3.5rem"}}} -->
<h2 class="has-text-align-center" style="font-size:3.5rem"><?php esc_html_e('Go further north', 'xl-stack'); ?></h2>
<!-- /wp:heading -->
<!-- wp:paragraph {"align":"center"} -->
<p class="has-text-align-center"><?php esc_html_e('Seven nights under the northern lights.', 'xl-stack'); ?></p>
<!-- /wp:paragraph -->
</div>
</div>
<!-- /wp:cover -->
