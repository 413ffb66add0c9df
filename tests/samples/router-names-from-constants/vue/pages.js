export const PAGES = {
  home: { name: 'home', path: '/' },
  help: { name: 'help', path: '/help' },
}
