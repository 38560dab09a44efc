// Prints the rows of the npm snapshot: node npm-answers.js DB_JSON
// It runs in a folder that has mime-types, and its previous major version as mime-types-legacy.
const Module = require('module')
const db = JSON.parse(require('fs').readFileSync(process.argv[2], 'utf8').replace(/^\uFEFF/, ''))

// Both packages must answer from the vendored file, not from the mime-db that they depend on.
const load = Module._load
Module._load = (name, ...rest) => (name === 'mime-db' ? db : load(name, ...rest))
const mime = require('mime-types')
const legacy = require('mime-types-legacy')

const row = (...cells) => cells.map(cell => cell || '-').join('\t')
const extensions = Object.keys(mime.types).sort()
const types = Object.keys(db).sort()
const isContested = extension => types.filter(type => db[type].extensions?.includes(extension)).length > 1

console.log([
  '[extensions]',
  '# extension, lookup, contentType',
  ...extensions.map(e => row(e, mime.lookup(e), mime.contentType(e))),
  '[types]',
  '# type, extension, extensions, charset, contentType',
  ...types.map(t => row(t, mime.extension(t), mime.extensions[t]?.join(' '), mime.charset(t), mime.contentType(t))),
  '[contested]',
  '# extension, lookup, lookup in the previous major version',
  ...extensions.filter(isContested).map(e => row(e, mime.lookup(e), legacy.lookup(e))),
  '[conflicts]',
  '# _extensionConflicts: extension, a type that lost, the type that beat it',
  ...mime._extensionConflicts.map(conflict => row(...conflict)).sort()
].join('\n'))
