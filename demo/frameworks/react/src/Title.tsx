import type { ReactNode } from 'react';

export function Title({ color, children }: { color: string; children: ReactNode }) {
  return (
    <div className="title">
      <p-layer x-offset="20" y-offset="10" shadow style={{ color }}>
        <h2>{children}</h2>
      </p-layer>
    </div>
  );
}
