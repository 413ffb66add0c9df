export default {
  shop: 'maison de thé',
  welcome: 'Bienvenue, {{name}}',
  cups_zero: '{{count}} tasses',
  cups_one: 'une tasse',
  cups_many: '{{count}} tasses',
  cups_other: '{{count}} tasses',
  terms: '<name/>, lisez les <link/>.',
}
