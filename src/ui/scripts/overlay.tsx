import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { project } from '../../game/view/camera.ts';
import { paintOutput } from '../../render/scripts/output.ts';
import { outputAt } from '../../run/script/recording.ts';
import { useStyles } from '../styles/use-styles.ts';
import type { View } from '../view.ts';
import styles from './overlay.css?inline';

/** What the script draws and says at the tick on show, on a canvas over the room. */
export function ScriptOverlay({ state: { playback, camera } }: View): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const box = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState({ width: 0, height: 0 });
  const { world } = playback.moment;
  const output = outputAt(playback.run.recording, world.tick);
  useStyles(box, styles);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => entry && setSize(entry.contentRect));
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);
  const isBlank = !output || output.visuals.length + output.says.length + output.flags.length === 0;
  useLayoutEffect(() => {
    const pen = canvas.current?.getContext('2d');
    if (!pen || !output) return;
    const ratio = devicePixelRatio;
    pen.canvas.width = size.width * ratio;
    pen.canvas.height = size.height * ratio;
    const { x, y, tileSize } = project(camera, world.terrain, size);
    paintOutput(pen, output, world, { x: x * ratio, y: y * ratio, tileSize: tileSize * ratio });
  }, [isBlank || output, camera, size]);
  return (
    <div ref={box} class="script-overlay">
      {!isBlank && <canvas ref={canvas} />}
    </div>
  );
}
