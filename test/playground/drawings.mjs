// SVG files with the structure that each editor gives its exports. All are 400 × 240.

export const svg = (body, attributes = 'width="400" height="240"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ${attributes}>${body}</svg>`;

/** A frame that clips, names in ids, a mask inside a group, and definitions at the end. */
export const FIGMA = svg(
  `<g id="Hero" clip-path="url(#clip0_1_2)">
    <rect width="400" height="240" fill="white"/>
    <g id="Night sky"><rect id="Rectangle 1" width="400" height="240" fill="url(#paint0_linear_1_2)"/></g>
    <circle id="Moon" cx="310" cy="60" r="28" fill="#FFE9A8" filter="url(#filter0_f_1_2)"/>
    <g id="&#208;&#147;&#208;&#190;&#209;&#128;&#209;&#139;">
      <path id="Vector" d="M-40 200L90 90L180 170L260 120L440 210V280H-40Z" fill="#51407F"/>
      <mask id="mask0_1_2" style="mask-type:alpha" maskUnits="userSpaceOnUse" x="50" y="80" width="90" height="40">
        <rect x="50" y="80" width="90" height="40" fill="#D9D9D9"/>
      </mask>
      <g mask="url(#mask0_1_2)"><path d="M-40 200L90 90L180 170Z" fill="white"/></g>
    </g>
    <path id="Vector_2" d="M0 200C120 170 260 220 400 190V240H0Z" fill="#2E8B6B"/>
    <ellipse id="Ellipse 3" cx="80" cy="220" rx="30" ry="6" fill="#7FD0A8"/>
    <g id="Tree">
      <ellipse id="Shadow" cx="300" cy="218" rx="44" ry="9" fill="#8888AA" style="mix-blend-mode:multiply"/>
      <g id="Trunk"><rect x="294" y="160" width="12" height="58" fill="#6B4226"/></g>
      <g id="Crown">
        <circle cx="300" cy="150" r="34" fill="#48B86F"/>
        <circle cx="308" cy="158" r="18" fill="#AAAAAA" style="mix-blend-mode:multiply"/>
      </g>
    </g>
  </g>
  <defs>
    <filter id="filter0_f_1_2" x="270" y="20" width="80" height="80" filterUnits="userSpaceOnUse"><feGaussianBlur stdDeviation="2"/></filter>
    <linearGradient id="paint0_linear_1_2" x1="200" y1="0" x2="200" y2="240" gradientUnits="userSpaceOnUse">
      <stop stop-color="#1B1B4B"/><stop offset="1" stop-color="#F08A7A"/>
    </linearGradient>
    <clipPath id="clip0_1_2"><rect width="400" height="240" fill="white"/></clipPath>
  </defs>`,
  'width="400" height="240" viewBox="0 0 400 240" fill="none"',
);

/** Entities, a switch, classes, escaped ids, and a gradient that is defined in one layer and used in another. */
export const ILLUSTRATOR = `<?xml version="1.0" encoding="iso-8859-1"?>
<!-- Generator: Adobe Illustrator 27.0.0, SVG Export Plug-In . SVG Version: 6.00 Build 0)  -->
<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [<!ENTITY ns_ai "http://ns.adobe.com/AdobeIllustrator/10.0/">]>
${svg(
  `<style type="text/css">
    .st0{fill:url(#SVGID_1_);} .st1{display:none;} .st2{clip-path:url(#SVGID_3_);fill:url(#SVGID_4_);}
    .st3{opacity:0.6;mix-blend-mode:screen;} .st4{fill:#F5A623;}
  </style>
  <switch>
    <foreignObject requiredExtensions="&ns_ai;" x="0" y="0" width="1" height="1"><i:aipgfRef xlink:href="#adobe_illustrator_pgf"/></foreignObject>
    <g i:extraneous="self">
      <g id="Deep_sea">
        <linearGradient id="SVGID_1_" gradientUnits="userSpaceOnUse" x1="0" y1="0" x2="0" y2="240">
          <stop offset="0" style="stop-color:#3AA7D9"/><stop offset="1" style="stop-color:#0B2545"/>
        </linearGradient>
        <rect class="st0" width="400" height="240"/>
      </g>
      <g id="Sketch" class="st1"><text y="20">Taken at home</text></g>
      <g id="_x32__fish_00000012345678901234567890000001234567890123456789_">
        <defs><ellipse id="SVGID_2_" cx="200" cy="120" rx="70" ry="34"/></defs>
        <clipPath id="SVGID_3_"><use xlink:href="#SVGID_2_" style="overflow:visible;"/></clipPath>
        <linearGradient id="SVGID_4_" xlink:href="#SVGID_1_" y1="200" y2="60"/>
        <rect class="st2" x="100" y="60" width="200" height="120"/><path class="st4" d="M262 120l50-30v60z"/>
      </g>
      <g id="Light" data-name="Light &amp; haze" class="st3"><path class="st4" d="M60 0h90l120 240H120z"/></g>
    </g>
  </switch>
  <i:aipgf id="adobe_illustrator_pgf">Taken at home</i:aipgf>`,
  'version="1.1" id="Layer_1" xmlns:i="&ns_ai;" x="0px" y="0px" viewBox="0 0 400 240" xml:space="preserve"',
)}`;

/** Millimetres, labels, a moved layer, and clones of shapes that are in other layers, one of them hidden. */
export const INKSCAPE = svg(
  `<sodipodi:namedview inkscape:export-filename="Taken at home"/>
  <g inkscape:groupmode="layer" id="layer4" inkscape:label="Parts" style="display:none">
    <path id="bird" d="M0 0l4 3 4-3-4 6z"/><text>Taken at home</text>
  </g>
  <g inkscape:groupmode="layer" id="layer1" inkscape:label="Désert" style="fill:#f4d9a0">
    <rect x="10" y="20" width="100%" height="100%"/><rect id="cactus" x="25" y="50" width="5" height="20"/>
  </g>
  <g inkscape:groupmode="layer" id="layer2" inkscape:label="Plants" transform="translate(5,-3)" style="fill:#3f7d4e">
    <use xlink:href="#cactus"/><use xlink:href="#cactus" transform="translate(50,5)"/>
  </g>
  <g inkscape:groupmode="layer" id="layer3" inkscape:label="Birds"><use xlink:href="#bird" x="60" y="30"/></g>
  <g inkscape:groupmode="layer" id="layer5" inkscape:label="Notes"><rect x="200" width="9" height="9"/></g>`,
  `width="105.834mm" height="63.5mm" viewBox="10 20 100 60" xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"
  xmlns:sodipodi="http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd"`,
);

/** Every way to run or fetch that we know of. Each request would go to a path of its own under `${origin}/leak/`. */
export function activeSvg(origin) {
  const url = (name) => `${origin}/leak/${name}`;
  const run = (name) => `fetch('${url(name)}')`;
  const inner = svg(`<script>${run('inner')}</script><image href="${url('inner-image')}" width="9" height="9"/>`);
  return `<?xml-stylesheet type="text/css" href="${url('instruction')}"?>
  <!DOCTYPE svg SYSTEM "${url('dtd')}">
  ${svg(
    `<style>@import "${url('import')}"; @font-face { font-family: f; src: url(${url('font')}) }
      .a { fill: #00f; mask-image: \\75rl(${url('escaped')}) } text { font-family: f }
      svg { --picture: url(${url('variable')}); background: var(--picture) }
      @media all { g { mask-image: image-set("${url('image-set')}" 1x) } }</style>
    <style>g { cursor: ur<!-- -->l(${url('split')}), auto }</style>
    <script>${run('script')}</script><script href="${url('script-file')}"/>
    <g id="Back"><rect width="400" height="240" style="fill: #f00; filter: url(${url('filter')}#f)"/></g>
    <g id="Front">
      <a href="javascript:${run('link')}" ping="${url('ping')}"><rect class="a" x="100" y="60" width="200" height="120"/></a>
      <text y="20" clip-path="url(${url('clip')}#c)">.</text>
      <image href="${url('image')}" onerror="${run('onerror')}" width="9" height="9"/>
      <image xlink:href="${url('xlink')}" width="9" height="9"/>
      <image width="9" height="9"><set attributeName="href" to="${url('set')}" onbegin="${run('onbegin')}"/></image>
      <image href="data:image/svg+xml;base64,${btoa(inner)}" width="9" height="9"/>
      <use href="${url('use')}#a"/><use xml:base="${url('base')}" href="#a"/>
      <filter id="f"><feImage href="${url('feImage')}"/></filter>
      <foreignObject width="9" height="9"><div xmlns="http://www.w3.org/1999/xhtml" style="background: url(${url('div')})">
        <img src="${url('img')}"/><iframe src="${url('iframe')}"/><link rel="stylesheet" href="${url('link')}"/>
        <table background="${url('table')}"><tr><td>.</td></tr></table><script>${run('html')}</script>
      </div></foreignObject>
    </g>`,
    `width="400" height="240" onload="${run('onload')}"`,
  )}`;
}
