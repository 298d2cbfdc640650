import { options, render } from 'preact';
import { printable } from '../../terminal.js';
import { App } from './app.js';

// All text passes through here, so no page can forget it: a character that would hide or reorder
// its neighbours is shown as an escape.
options.vnode = ({ type, props }) => {
  if (type !== null && 'children' in props) props.children = visible(props.children);
};

function visible<Children>(children: Children): Children {
  if (Array.isArray(children)) return children.map(visible) as Children;
  return typeof children === 'string' ? (printable(children, true) as Children) : children;
}

render(<App />, document.body);
