// Uses each kind of prop. react.test.mjs checks its types, renders it on a server and hydrates it, in React 18 and 19.
import { StrictMode, useEffect, useRef, useState } from 'react';
import { PLayer, XLayer, XlCarousel, XlExtrude, XlPhoto, XlSlide, XlStack } from 'xl-stack/react';

const BOX = { width: 400, height: 120 };

function Stack() {
  const stack = useRef<HTMLElementTagNameMap['xl-stack']>(null);
  const [isTuned, setIsTuned] = useState(true);
  const [x, setX] = useState(0);
  return (
    <section>
      <XlStack
        id="stack"
        ref={stack}
        className="framed"
        style={BOX}
        hidden={false}
        inputs="pointer keyboard"
        onMove={(event) => setX(event.pose.x)}
      >
        <XLayer xOffset={isTuned ? 80 : undefined} offset={[0, '2%']} enable3d={false}>
          A
        </XLayer>
        <XLayer
          drive={{
            translateX: {
              x: isTuned ? -40 : 20,
              y: [
                [-1, '-3px'],
                [0, 0],
                [1, '3px'],
              ],
            },
          }}
        >
          B
        </XLayer>
      </XlStack>
      <XlStack id="unshared" style={BOX} sharesPointer={false}>
        <XLayer xOffset={80}>A</XLayer>
        <PLayer xOffset={80}>B</PLayer>
      </XlStack>
      <XlStack id="preset" preset="auto" inputs="auto" style={{ height: 30 }}>
        <b>Back</b>
        <>
          <b>Front</b>
        </>
      </XlStack>
      <output id="x">{x.toFixed(1)}</output>
      <button id="retune" onClick={() => setIsTuned(false)}>
        Retune
      </button>
      <button id="hide" onClick={() => stack.current?.toggleAttribute('hidden')}>
        Hide
      </button>
    </section>
  );
}

function Carousel() {
  const [names, setNames] = useState(['One', 'Two']);
  const [index, setIndex] = useState(0);
  return (
    <section>
      <XlCarousel id="carousel" style={BOX} navigation index={index} onSlideChange={(event) => setIndex(event.index)}>
        {names.map((name) => (
          <XlSlide key={name}>
            {name}
            {name === 'One' && (
              <XlCarousel id="nested" style={{ width: 100, height: 50 }}>
                <XlSlide />
                <XlSlide />
              </XlCarousel>
            )}
          </XlSlide>
        ))}
      </XlCarousel>
      <output id="index">{index}</output>
      <button id="prepend" onClick={() => setNames(['Zero', ...names])}>
        Prepend
      </button>
    </section>
  );
}

function Photo() {
  const [loads, setLoads] = useState(0);
  const [focus, setFocus] = useState(0.25);
  return (
    <section>
      <XlPhoto depth="/map.png" focusPlane={focus} style={{ width: 60 }} onLoad={() => setLoads((count) => count + 1)}>
        <img src="/flat.png" alt="" width={60} height={40} />
      </XlPhoto>
      <output id="loads">{loads}</output>
      <button id="refocus" onClick={() => setFocus(0.75)}>
        Refocus
      </button>
    </section>
  );
}

const buildLayer = (index: number) => Object.assign(document.createElement('i'), { textContent: `Layer ${index}` });

export function App() {
  useEffect(() => void document.body.classList.add('hydrated'), []);
  return (
    <StrictMode>
      <Stack />
      <Carousel />
      <Photo />
      <XlExtrude layers={3} builder={buildLayer} />
    </StrictMode>
  );
}
