// A formula that KaTeX cannot read stays as LaTeX, and is logged.
for (const formula of document.querySelectorAll(".math")) {
  const latex = formula.textContent;
  try {
    katex.render(latex, formula);
  } catch (error) {
    formula.textContent = latex;
    console.error(error.message);
  }
}
