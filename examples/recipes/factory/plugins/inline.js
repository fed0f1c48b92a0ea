export default async () => ({ name: 'inline', transfrom: (code) => code });
