exports.name = 'trim';

/**
 * @param {string} text
 * @returns {string}
 */
exports.format = (text) => text.trim();
