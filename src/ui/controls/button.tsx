import type { ComponentChildren, JSX } from 'preact';
import { classes } from '../format.ts';
import { Icon } from './icon.tsx';
import type { IconName } from './icons.ts';

interface ButtonProps {
  readonly icon?: IconName;
  /** The name of a button that shows only its icon. */
  readonly label?: string;
  readonly look?: string;
  readonly disabled?: boolean;
  readonly pressed?: boolean;
  readonly onPress: () => void;
  readonly children?: ComponentChildren;
}

/** A button that is off keeps its focus, which a truly disabled one would drop on the floor. */
export function Button({
  icon,
  label,
  look,
  disabled,
  pressed,
  onPress,
  children,
}: ButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class={classes('button', !children && 'bare', look)}
      aria-label={label}
      title={label}
      aria-disabled={disabled}
      aria-pressed={pressed}
      onClick={disabled ? undefined : onPress}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}
