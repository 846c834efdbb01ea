import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Album } from './Album';
import { Valley } from './Valley';

function App() {
  const [isShown, setIsShown] = useState(true);
  return (
    <main>
      <header>
        <h1>
          xl-stack in <span>React</span>
        </h1>
        <button onClick={() => setIsShown(!isShown)}>{isShown ? 'Hide' : 'Show'}</button>
      </header>
      {isShown && <Valley />}
      {isShown && <Album />}
    </main>
  );
}

createRoot(document.querySelector('#app')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
