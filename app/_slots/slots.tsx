import type { ReactNode } from 'react';
import { runningShop } from '@app/_server/shop';

/** For each named place on a page, the panels that modules put there, in order. */
export type Panels<Props> = {
  readonly [Name in keyof Props]: readonly {
    module: string;
    Panel: (props: Props[Name]) => ReactNode | Promise<ReactNode>;
  }[];
};

/** Makes the component with which a page marks a place. It leaves out the panels of modules that are off. */
export function slotFor<Props extends { [Name in keyof Props]: object }>(
  panels: Panels<Props>,
): <Name extends keyof Props>(slot: { name: Name; props: Props[Name] }) => ReactNode {
  return function Slot({ name, props }) {
    return panels[name]
      .filter(({ module }) => runningShop().has(module))
      .map(({ Panel }, place) => <Panel key={place} {...props} />);
  };
}
