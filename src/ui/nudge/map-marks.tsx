import type { JSX } from 'preact';
import { placesOf } from '../../game/searches/places.ts';
import type { PlanEdit } from '../../search/edits/plan-edit.ts';
import type { Tile } from '../../world/state/tile.ts';
import type { View } from '../view.ts';

/** The tiles that an edit gives away, beyond those of its place. */
function targetsOf(edit: PlanEdit): readonly Tile[] {
  if (edit.type === 'movePiece') return [edit.to];
  return 'order' in edit && edit.order.pin ? [edit.order.pin] : [];
}

/** The tiles that a nudge is about, over the room. Its banner brings the styles. */
export function MapMarks({ state: { nudging, camera, playback } }: View): JSX.Element {
  if (nudging?.report.status !== 'found') return <span hidden />;
  const { edits } = nudging.report.nudge;
  const tiles = placesOf(edits).flatMap((place) => (place.type === 'map' ? place.tiles : []));
  const targets = nudging.isRevealed ? edits.flatMap(targetsOf) : [];
  const { terrain } = playback.moment.world;
  // A view box is fitted and centred just as the camera's view is.
  const [width, height] = [terrain.width / camera.zoom, terrain.height / camera.zoom];
  const view = [camera.x - width / 2, camera.y - height / 2, width, height].join(' ');
  return (
    <svg class="nudge-marks" viewBox={view} aria-hidden="true">
      {tiles.map(({ x, y }, index) => (
        <rect key={index} x={x + 0.06} y={y + 0.06} width={0.88} height={0.88} rx={0.2} />
      ))}
      {targets.map(({ x, y }, index) => (
        <circle key={index} cx={x + 0.5} cy={y + 0.5} r={0.7} />
      ))}
    </svg>
  );
}
