export default {
  shop: 'maison de thé',
  welcome: 'Bienvenue, {name}',
  cups: 'une tasse | {n} tasses',
  terms: '{name}, lisez les {link}.',
}
