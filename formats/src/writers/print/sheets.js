// Cuts each version into pages, so that every browser prints the same heads, numbers and breaks.
"use strict";
(() => {
  /** @param {string} id */
  const byId = (id) => /** @type {HTMLInputElement} */ (document.getElementById(id));
  const main = document.getElementsByTagName("main")[0];
  const versions = /** @type {HTMLElement[]} */ ([...main.children]);
  const words = document.body.dataset;
  const isExam = document.body.classList.contains("exam");

  /**
   * @param {string} tag
   * @param {string} className
   * @param {(Node | string)[]} content
   */
  function make(tag, className, ...content) {
    const element = Object.assign(document.createElement(tag), { className });
    element.append(...content);
    return element;
  }

  /**
   * Adds a page, and gives the element for its text.
   * @param {boolean} isFirst
   */
  function addPage(isFirst) {
    const name = isExam ? [make("p", "name", `${words.name}:`)] : [];
    const text = make("div", "text");
    const head = isFirst ? [] : [make("header", "running", make("span", "", document.title), ...name)];
    main.append(make("section", "sheet", ...head, text));
    // The foot takes its room now, and its words once the pages are counted.
    text.after(make("footer", "running"));
    return text;
  }

  /** @param {Element} text How far its content runs past its end, in pixels. */
  const excess = (text) => (text.lastElementChild?.getBoundingClientRect().bottom ?? 0) - text.getBoundingClientRect().bottom;
  /** @param {Element} text */
  const overflows = (text) => excess(text) > 0.5;

  /** @param {Element} block Its formulas are set smaller where they are wider than the line. */
  function narrow(block) {
    for (const formula of block.querySelectorAll("math")) {
      const line = formula.closest("p, div")?.clientWidth ?? Infinity;
      const free = line - (formula.closest(".option") ? 60 : 8);
      const width = Math.max(formula.getBoundingClientRect().width, formula.scrollWidth);
      if (width > line - 8 && width > 0.8 * block.clientWidth) formula.style.fontSize = `${Math.floor((100 * free) / width)}%`;
    }
  }

  /**
   * Takes from the end of `element` until the page holds the rest, and gives what it took.
   * @param {Node} element
   * @param {Element} text
   * @returns {Element}
   */
  function cut(element, text) {
    const rest = /** @type {Element} */ (element.cloneNode(false));
    for (let last = element.lastChild; last && overflows(text); last = element.lastChild) {
      last.remove();
      const isBreakable = last instanceof HTMLElement && last.matches(".solution, .formulas, .options");
      if (isBreakable && !overflows(text)) {
        element.appendChild(last);
        rest.prepend(cut(last, text));
        if (!last.hasChildNodes()) last.remove();
      } else rest.prepend(last);
    }
    return rest;
  }

  /** @param {HTMLElement} version Gives the text of each of its pages. */
  function paginate(version) {
    const pages = [addPage(true)];
    const waiting = [.../** @type {Element} */ (version.cloneNode(true)).children];
    for (let block = waiting.shift(); block; block = waiting.shift()) {
      let text = pages[pages.length - 1];
      text.append(block);
      narrow(block);
      if (!overflows(text)) continue;
      const room = /** @type {HTMLElement | null} */ (block.querySelector(".room"));
      const isFirstQuestion = text.children.length === 2 && pages.length === 1;
      const givesWay = () => room !== null && excess(text) < room.offsetHeight / 2;
      // Better less room, or a cut that must come anyway, than a page with nothing but the title.
      const staysBelowTitle = isFirstQuestion && (givesWay() || block.clientHeight > text.clientHeight);
      if (text.children.length > 1 && !staysBelowTitle) {
        pages.push((text = addPage(false)));
        text.append(block);
      }
      if (overflows(text) && room && givesWay()) room.style.height = `${room.offsetHeight - excess(text) - 1}px`;
      if (!overflows(text)) continue;
      const rest = cut(block, text);
      if (block.children.length === 0 && text.children.length === 1) block.replaceWith(rest);
      else waiting.unshift(rest);
    }
    return pages;
  }

  function layOut() {
    main.replaceChildren();
    for (const version of versions) {
      const pages = paginate(version);
      if (byId("both-sides").checked && versions.length > 1 && pages.length % 2 === 1) {
        pages.push(addPage(false));
        if (isExam) pages[pages.length - 1].append(make("p", "spare", words.spare ?? ""));
      }
      pages.forEach((text, i) => {
        const number = `${words.page} ${i + 1} / ${pages.length}`;
        text.nextElementSibling?.append(make("strong", "", version.dataset.version ?? ""), make("span", "", number));
      });
    }
    const counted = (/** @type {number} */ count, /** @type {string} */ thing) => `${count} ${thing}${count === 1 ? "" : "s"}`;
    byId("count").value = `${counted(versions.length, "version")} on ${counted(main.children.length, "page")}`;
    byId("tools").hidden = false;
  }

  byId("print").addEventListener("click", () => print());
  byId("both-sides").addEventListener("change", layOut);
  addEventListener("beforeprint", () => byId("tools").hidden && layOut());
  document.fonts.load('1em "Nicebank Math"').then(layOut, layOut);
})();
