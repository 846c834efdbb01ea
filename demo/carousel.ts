import '../src/carousel.js';

const slider = document.querySelector<HTMLInputElement>('.strength input')!;

slider.addEventListener('input', () => {
  document.querySelector('xl-carousel')!.strength = slider.valueAsNumber;
  document.querySelector('output')!.value = slider.value;
});
