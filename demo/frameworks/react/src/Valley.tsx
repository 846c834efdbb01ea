import 'xl-stack';
import { useState } from 'react';
import { hasBalloons, LAYERS, moveBalloons } from '../../shared/content';
import { Title } from './Title';

export function Valley() {
  const [layers, setLayers] = useState(LAYERS);
  const [depth, setDepth] = useState(12);
  const [color, setColor] = useState('#fff4e0');
  const [sharesPointer, setSharesPointer] = useState(true);
  const [resets, setResets] = useState(true);
  const [status, setStatus] = useState('Still');
  const [x, setX] = useState(0);

  return (
    <section className="valley">
      <xl-stack
        duration="900"
        dragDuration={400}
        sharesPointer={sharesPointer}
        resets={resets}
        onxl-move={(event) => {
          setStatus('Moving');
          setX(event.pose.pointerX);
        }}
        onxl-settle={() => setStatus('Still')}
      >
        {layers.map((layer, i) => (
          <x-layer key={layer.name} cover xOffset={-depth * i} yOffset={(-depth * i) / 2}>
            <img src={layer.picture} alt={layer.name} />
          </x-layer>
        ))}
        <Title color={color}>Ember Valley</Title>
      </xl-stack>
      <div className="controls">
        <label>
          Depth <input type="range" max="20" value={depth} onChange={({ target }) => setDepth(target.valueAsNumber)} />
        </label>
        <label>
          Title <input type="color" value={color} onChange={({ target }) => setColor(target.value)} />
        </label>
        <button onClick={() => setLayers(moveBalloons)}>{hasBalloons(layers) ? 'Move' : 'Add'} balloons</button>
        <label>
          <input type="checkbox" checked={sharesPointer} onChange={({ target }) => setSharesPointer(target.checked)} />
          Scenery follows the pointer
        </label>
        <label>
          <input type="checkbox" checked={resets} onChange={({ target }) => setResets(target.checked)} />
          Returns to rest
        </label>
        <output>
          {status} at {Math.round(x * 100)}%
        </output>
      </div>
    </section>
  );
}
