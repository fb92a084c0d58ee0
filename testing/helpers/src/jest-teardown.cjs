'use strict';

module.exports = () => globalThis.stopSharedPlatform();
