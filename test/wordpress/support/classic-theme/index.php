<!doctype html>
<html>
<head><meta name="viewport" content="width=device-width"><?php wp_head(); ?></head>
<body>
<main style="max-width: 800px; margin: auto">
<?php
while (have_posts()) {
    the_post();
    the_title('<h1>', '</h1>');
    is_search() ? the_excerpt() : the_content();
}
?>
</main>
<footer>The end</footer>
<?php wp_footer(); ?>
</body>
</html>
