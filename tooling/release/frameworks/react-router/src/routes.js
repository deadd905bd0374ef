export default [{ index: true, file: 'due.jsx' }];
