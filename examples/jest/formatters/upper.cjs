exports.name = 'upper';

/**
 * @param {string} text
 * @returns {string}
 */
exports.format = (text) => text.toUpperCase();
