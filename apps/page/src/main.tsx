import { render } from 'preact';
import { theme } from './data/memory.ts';
import { App } from './views/app.tsx';
import { keepFocus } from './views/focus.ts';

const chosen = theme.get();
if (chosen) document.documentElement.dataset.theme = chosen;
keepFocus();
render(<App />, document.getElementById('page')!);
