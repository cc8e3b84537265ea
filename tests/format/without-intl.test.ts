test('English is read and written with no Intl at all', async () => {
  const intl = jest.replaceProperty(globalThis, 'Intl', undefined);
  try {
    const { Duration } = await import('../../src/index.js');
    const labels = { hour: { one: 'bell', other: 'bells' } };
    expect(Duration.from('1,000 days 1h').toString({ style: 'long', labels })).toBe(
      '1,000 days, 1 bell',
    );
  } finally {
    intl.restore();
  }
});
