class Title extends String {}
console.log(new Title(" Sale ").trim().constructor === Title);

class Draft {
  #text = "";

  append(more: string): void {
    this.#text += more;
  }

  toString(): string {
    return this.#text;
  }
}

const draft = new Draft();
const alias = draft;
draft.append("Dear ");
draft.append("customer");
console.log(`${alias}`);
