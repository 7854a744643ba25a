import { StyleModule } from 'style-mod';
import { scriptedStyle } from './scriptedStyle';

/** CodeMirror writes its styles as text, which the content security policy refuses. This inserts them as rules. */
export function allowEditorStyles(): void {
  let mounted: readonly StyleModule[] = [];
  let style: HTMLStyleElement | undefined;
  StyleModule.mount = (_root, modules) => {
    const given = [modules].flat();
    if (given.every((module) => mounted.includes(module))) return;
    mounted = [...mounted.filter((module) => !given.includes(module)), ...given];
    style?.remove();
    style = scriptedStyle(mounted.map((module) => module.getRules()).join('\n'));
  };
}
