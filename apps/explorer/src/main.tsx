import { render } from 'preact';

render(<h1>Wellhead explorer</h1>, document.body);
