exports.count = require('themebind').createStore(1)
