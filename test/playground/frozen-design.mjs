// A design as release 0.3.0 stores it, in a project file and in the browser. Never change it: add a newer one.
export const VERSION_1_DESIGN = `{"version":1,"name":"Été 夏","design":{"height":200,"shape":{"width":400,"height":200},
"background":"#102030","attributes":{"duration":"700","aligned":""},"layers":[
{"tag":"x-layer","file":"sky.png","data":"pictures/1.png","raster":{"natural":{"width":400,"height":200},
"stored":{"width":400,"height":200},"content":{"x":0,"y":0,"width":400,"height":200},"isOpaque":true,"isGrey":false},
"alt":"Sky","autoDepth":"order","autoLayout":true,"attributes":{"cover":"","x-offset":"-0.4%","y-offset":"-0.28%"}},
{"tag":"x-layer","file":"Tree","from":"art.psd","path":["Tree"],"data":"pictures/2.png","canSplit":true,"alt":"",
"place":{"left":50,"top":25,"width":25},"opacity":0.5,"attributes":{"x-offset":"-2%","y-offset":"-1.4%"}}],
"imported":[{"file":"Tree","from":"art.psd","path":["Tree"],"place":{"left":50,"top":25,"width":25}}]}}`;
