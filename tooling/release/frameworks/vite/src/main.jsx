import { createRoot } from 'react-dom/client';
import { createBrowserRouter, RouterProvider } from 'react-router';
import { z } from 'zod';

const schema = z.object({ title: z.string(), year: z.string() });

async function loader() {
  const messages = await import(`./locales/${document.documentElement.lang || 'en'}.json`);
  document.title = schema.parse(messages.default).title;
}

const lazy = async () => ({ Component: (await import('./due.jsx')).default });

createRoot(document.getElementById('root')).render(
  <RouterProvider router={createBrowserRouter([{ path: '/', loader, lazy, HydrateFallback: () => null }])} />,
);
