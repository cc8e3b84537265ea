/** The headings of a Markdown page, each with the anchor that GitHub gives it. */
exports.headingsOf = (page) => {
  const counts = new Map();
  const prose = page.replace(/^```[^]*?^```/gm, '');
  return [...prose.matchAll(/^(#+) (.*)$/gm)].map(([, marks, title]) => {
    const slug = title
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-');
    const earlier = counts.get(slug) ?? 0;
    counts.set(slug, earlier + 1);
    const name = title.replace(/\\|\(\)$/g, '');
    return { level: marks.length, name, slug, anchor: earlier ? `${slug}-${earlier}` : slug };
  });
};
