import { createRoot } from 'react-dom/client';
import Due from './due.jsx';

createRoot(document.getElementById('root')).render(<Due />);
