import { render } from 'preact';
import { Button } from '../controls/button.tsx';
import { Icon } from '../controls/icon.tsx';
import { Meter } from '../controls/meter.tsx';

/** What stands in for a game that is still loading. `share` runs from 0 to 1. */
export function showLoading(root: HTMLElement, share: number): void {
  render(
    <div class="curtain">
      <Icon name="levels" />
      <div role="progressbar" aria-label="Loading Hiveloop" aria-valuenow={Math.round(share * 100)}>
        <Meter share={share} tone="energy" />
      </div>
    </div>,
    root,
  );
}

export function showFailure(root: HTMLElement, cause: string, retry: () => void): void {
  render(
    <div class="curtain" role="alert">
      <Icon name="warning" />
      <h2>The game could not start</h2>
      <p>{cause}</p>
      <Button onPress={retry}>Try again</Button>
    </div>,
    root,
  );
}
