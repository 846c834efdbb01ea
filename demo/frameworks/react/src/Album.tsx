import 'xl-stack/carousel';
import { useState } from 'react';
import { addPostcard, POSTCARDS } from '../../shared/content';

export function Album() {
  const [album, setAlbum] = useState(POSTCARDS.slice(0, 2));
  const [index, setIndex] = useState(0);

  function add() {
    setIndex(album.length);
    setAlbum(addPostcard(album));
  }

  return (
    <section className="album">
      <xl-carousel
        aria-label="Postcards"
        navigation
        strength={0.4}
        index={index}
        onxl-slide-change={(event) => setIndex(event.index)}
      >
        {album.map((postcard) => (
          <xl-slide key={postcard.name}>
            <div className="picture">
              {postcard.pictures.map((picture) => (
                <img key={picture} src={picture} alt="" />
              ))}
            </div>
            <b slot="caption">{postcard.name}</b>
          </xl-slide>
        ))}
      </xl-carousel>
      <div className="controls">
        <button disabled={album.length === POSTCARDS.length} onClick={add}>
          Add a postcard
        </button>
        <button onClick={() => setAlbum([...album].reverse())}>Reverse</button>
        <output>
          Postcard {index + 1} of {album.length}
        </output>
      </div>
    </section>
  );
}
