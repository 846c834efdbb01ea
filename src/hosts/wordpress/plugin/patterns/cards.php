<?php

defined('ABSPATH') || exit;

$cards = [
    'aurora' => [__('The north', 'xl-stack'), __('Long nights and green skies.', 'xl-stack')],
    'dunes' => [__('The desert', 'xl-stack'), __('Four days on foot, from well to well.', 'xl-stack')],
    'lighthouse' => [__('The coast', 'xl-stack'), __('Cliffs, coves and one lighthouse.', 'xl-stack')],
];

?>
<!-- wp:columns {"align":"wide","xlMotion":{"reveal":"up","staggers":true}} -->
<div class="wp-block-columns alignwide">
<?php foreach ($cards as $picture => [$title, $text]) : ?>
<!-- wp:column -->
<div class="wp-block-column">
<!-- wp:xl-stack/card -->
<div class="wp-block-xl-stack-card"><xl-stack inputs="pointer sensors" direct="">
<x-layer class="xl-card is-link" x-rotation="10deg" y-rotation="10deg" glare="0.3" lift="1.03">
<img src="<?php echo esc_url(XlStack\sample_url("$picture.svg")); ?>" alt="" class="xl-card-picture"/>
<x-layer x-offset="10" y-offset="10"><div class="xl-card-content">
<!-- wp:heading {"level":3} -->
<h3><?php echo esc_html($title); ?></h3>
<!-- /wp:heading -->
<!-- wp:paragraph -->
<p><?php echo esc_html($text); ?></p>
<!-- /wp:paragraph -->
</div></x-layer>
<a class="xl-card-link" href="<?php echo esc_url(home_url('/')); ?>"><?php echo esc_html($title); ?></a>
</x-layer>
</xl-stack></div>
<!-- /wp:xl-stack/card -->
</div>
<!-- /wp:column -->
<?php endforeach; ?>
</div>
<!-- /wp:columns -->
