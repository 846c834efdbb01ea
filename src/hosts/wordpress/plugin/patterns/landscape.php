<?php

defined('ABSPATH') || exit;

?>
<!-- wp:xl-stack/stack {"isAligned":true,"isClipped":true,"hasOverlay":true} -->
<div class="wp-block-xl-stack-stack alignwide xl-has-overlay">
<xl-stack preset="layered" fit="cover" offset-base="-1%" offset-increment="-1.5%" inputs="pointer sensors scroll"
    direct="" aligned="" clip="">
<?php foreach (['sky', 'peaks', 'lake', 'shore', 'pines'] as $layer) : ?>
<!-- wp:xl-stack/picture-layer -->
<div class="wp-block-xl-stack-picture-layer">
<img src="<?php echo esc_url(XlStack\sample_url("valley-$layer.svg")); ?>" alt=""/>
</div>
<!-- /wp:xl-stack/picture-layer -->
<?php endforeach; ?>
<!-- wp:xl-stack/content-layer -->
<x-layer class="wp-block-xl-stack-content-layer" data-vertical="center"><div class="xl-layer-content">
<!-- wp:heading {"textAlign":"center"} -->
<h2 class="has-text-align-center"><?php esc_html_e('The quiet valley', 'xl-stack'); ?></h2>
<!-- /wp:heading -->
</div></x-layer>
<!-- /wp:xl-stack/content-layer -->
</xl-stack>
</div>
<!-- /wp:xl-stack/stack -->
