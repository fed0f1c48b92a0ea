export default ({ text = '' }) => ({ name: 'banner', transform: (code) => `${text}\n${code}` });
