export default { appDirectory: 'src', ssr: false, prerender: true };
