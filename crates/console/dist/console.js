/* @generated from crates/console/web by `npm run build`. Third-party licences: /notices.txt */
var Qe,xg,bh,hr,_h,Ml,bg,bl,Sg,Sh,xh,KS,Go=Symbol.for("pv"),El={},Al=[],JS=/^m(i|n|o|s|text|space)$/,Mg=Array.isArray,Mh=Al.slice,Yr=Object.assign;function Xr(n){n&&n.parentNode&&n.remove()}function Eg(n,e,t){var i,r,s,o={},a=arguments.length;for(s in e)s=="key"?i=e[s]:s=="ref"&&typeof n!="function"?r=e[s]:o[s]=e[s];return a>2&&(o.children=a>3?Mh.call(arguments,2):t),ko(n,o,i,r,null)}function ko(n,e,t,i,r){var s={type:n,props:e,key:t,ref:i,__k:null,__:null,__b:0,__e:null,__c:null,constructor:Go,__v:r||++xg,__i:-1,__u:0};return!r&&Qe.vnode&&Qe.vnode(s),s}function it(n){return n.children}function Ss(n,e){this.props=n,this.context=e,this.__g=0}function Zr(n,e){if(e!=null){for(var t;e<n.__k.length;e++)if((t=n.__k[e])&&t.__e)return t.__e;if(typeof n.type!="function"||n.props.__P)return null}return n.__&&Zr(n.__,n.__i+1)}function yg(n){(8&n.__g||(n.__g|=8,hr.push(n),Ml++))&&_h==Qe.debounceRendering||((_h=Qe.debounceRendering)||queueMicrotask)(Ag)}function Ag(){try{for(var n,e,t,i,r,s,o,a=1;hr.length;)if(Qe.__k&&Qe.__k(),hr.length>a&&hr.sort(bg),n=hr.shift(),a=hr.length,n&&8&n.__g&&(r=n.__P)&&(i=(e=n.__v).__e,s=[],o=[],(t=Yr({constructor:Go},e)).__v=e.__v+1,Qe.vnode&&Qe.vnode(t),Eh(r,t,e,n.__n,r.namespaceURI,32&e.__u?[i]:null,s,i||Zr(e),32&e.__u,o),t.__v=e.__v,t.__.__k[t.__i]=t,Ig(s,t,o),e.__=e.__e=null,t.__e!=i))for(;(t=t.__)&&t.__c&&!t.props.__P;)t.__e=null,t.__k.some(function(l){return l&&(t.__e=l.__e)})}finally{(Ml=hr.length)&&(_h||queueMicrotask)(Ag)}}function wg(n,e,t,i,r,s,o,a,l,c,u){var f,h,d,p,_,m,v,x=i.__k||Al;for(Mg(e)||(e=[e]),l=qS(t,e,x,l,m=e.length),f=0;f<m;f++)(d=t.__k[f])!=null&&(h=~d.__i&&x[d.__i]||El,d.__i=f,v=Eh(n,d,h,r,s,o,a,l,c,u),p=d.__e,(h.ref!=d.ref||8&h.__u)&&(h.ref&&Ah(h.ref,null,d,h),d.ref&&u.push(d.ref,d.__c||p,d)),_=_||p,!(4&d.__u)||d.__v&&l&&l==h.__e&&typeof d.type=="function"?typeof d.type=="function"&&v!==void 0?l=v:p&&(l=p.nextSibling):l=Tg(d,l,n,!h.__v),h.__&&(h.__=h.__e=null),d.__u&=-21);return t.__e=_,l}function qS(n,e,t,i,r){var s,o,a,l,c,u,f,h,d,p=t.length,_=p,m=0,v=0,x=n.__k=Array(r);for(s=0;s<r;s++)(o=e[s])!=null&&typeof o!="boolean"&&typeof o!="function"?(typeof o!="object"||o.constructor===String?o=x[s]=ko(null,o):Mg(o)?o=x[s]=ko(it,{children:o}):o.constructor===Go&&o.__b?o=x[s]=ko(o.type,o.props,o.key,o.ref,o.__v):x[s]=o,l=s+m,o.__=n,o.__b=n.__b+1,a=null,~(c=o.__i=$S(o,t,l,_))&&(_--,(a=t[c])&&(a.__u|=2)),a&&a.__v?(o.__u|=16,c==l-1?m--:c==l+1?m++:c!=l&&(c>l?m--:m++,v=1)):(~c||(r>p?m--:r<p&&m++),typeof o.type!="function"&&(o.__u|=4))):x[s]=null;if(v){for(u=[],f=[],s=0;s<r;s++)if((o=x[s])&&16&o.__u){for(m=0,h=u.length;m<h;)u[d=m+h>>1]<o.__i?m=d+1:h=d;u[m]=o.__i,f[s]=m+1}for(m=u.length;s--;)f[s]&&(f[s]==m?m--:x[s].__u|=4)}if(_)for(s=0;s<p;s++)!(a=t[s])||2&a.__u||(a.__e==i&&(i=Zr(a)),wh(a,a));return i}function Tg(n,e,t,i){var r,s,o,a,l;if(typeof n.type=="function"){if(n.props.__P)return e;if(r=n.__k)for(s=0;s<r.length;s++)(o=r[s])&&(o.__=n,e=Tg(o,e,t,!1));return e}for(e&&!e.parentNode&&(e=Zr(n))&&!e.parentNode&&(e=null),a=n.__e,l=e;l&&l.nodeType==8;)l=l.nextSibling;for(a!=l&&(!i&&t.moveBefore&&a.parentNode?t.moveBefore(a,e):t.insertBefore(a,e||null)),e=a;(e=e&&e.nextSibling)&&e.nodeType==8&&!e.data.startsWith("$s"););return e}function $S(n,e,t,i){var r,s=n.key,o=n.type,a=e[t],l=a&&!(2&a.__u);if(a===null&&s==null||l&&s==a.key&&o==a.type)return t;if(i>(l?1:0)){for(r=t-1;r>=0;r--)if((a=e[r])&&!(2&a.__u)&&s==a.key&&o==a.type)return r;for(r=t+1;r<e.length;r++)if((a=e[r])&&!(2&a.__u)&&s==a.key&&o==a.type)return r}return-1}function _g(n,e,t){t==null&&(t=""),e[0]=="-"?n.setProperty(e,t):n[e]=t}function xl(n,e,t,i,r){var s,o;if(e=="style")if(typeof t=="string")n.style.cssText=t;else{if(typeof i=="string"&&(n.style.cssText=i=""),i)for(e in i)t&&e in t||_g(n.style,e);if(t)for(e in t)i&&t[e]===i[e]||_g(n.style,e,t[e])}else if(e[0]=="o"&&e[1]=="n")typeof t!="function"&&(t=null),(n.__e||(n.__e={}))[e]=t,t&&typeof i=="function"||(o=xh[e]||(xh[e]=QS(e)),(n.__a||(n.__a={}))[e]=Sh,s=e!=(e=e.replace(Sg,"$1")),(e=e.slice(2))[0]<"a"&&(e=e.toLowerCase()),t?n.addEventListener(e,o,s):n.removeEventListener(e,o,s));else{if(r=="http://www.w3.org/2000/svg")e=e.replace(/xlink(H|:h)/,"h").replace(/sName$/,"s");else if(e!="width"&&e!="height"&&e!="href"&&e!="list"&&e!="form"&&e!="tabIndex"&&e!="download"&&e!="rowSpan"&&e!="colSpan"&&e!="role"&&e!="popover"&&e in n)try{return void(n[e]=t??"")}catch{}if(typeof t=="function")return;t==null||t===!1&&e[4]!="-"?n.removeAttribute(e):n.setAttribute(e,e=="popover"&&t==1?"":t)}}function QS(n){return function(e){var t=this.__e;if(t){if(t=t[n],e[bl]==null)e[bl]=Sh++;else if(e[bl]<this.__a[n])return;return t(Qe.event?Qe.event(e):e)}}}function Eh(n,e,t,i,r,s,o,a,l,c){var u,f,h,d,p,_,m,v,x,A,M,R,w,y,E,F,I,D,B=e.type;if(e.constructor!==Go)return null;128&t.__u&&(l=32&t.__u,u=t.__c.__z)&&(e.__u|=l,f=s=[],u.nodeType==8?a=Sl(u,s):s.push(u),a=s[0]||a),(u=Qe.__b)&&u(e);e:if(typeof B=="function"){h=o.length;try{if(v=e.props,x=(u=B.prototype)&&u.render,A=(u=B.contextType)&&i[u.__c],M=u?A?A.props.value:u.__:i,(d=t.__c)?(e.__c=d,2&d.__g&&(d.__g|=1)):(x?e.__c=d=new B(v,M):(e.__c=d=new Ss(v,M),d.constructor=B,d.render=eM),A&&A.sub(d),d.state||(d.state={}),d.__n=i,d.__g|=8,d.__h=[],d.__k=[]),x&&(d.__s||(d.__s=d.state),B.getDerivedStateFromProps&&(d.__s==d.state&&(d.__s=Yr({},d.__s)),Yr(d.__s,B.getDerivedStateFromProps(v,d.__s)))),p=d.props,_=d.state,d.__v=e,t.__c){if(v!==p&&x&&!B.getDerivedStateFromProps&&d.componentWillReceiveProps&&d.componentWillReceiveProps(v,M),e.__v==t.__v&&!(8&d.__g)||!(4&d.__g)&&d.shouldComponentUpdate&&d.shouldComponentUpdate(v,d.__s,M)===!1){e.__v!=t.__v&&(d.props=v,d.state=d.__s,d.__g&=-9),e.__e=t.__e,e.__k=t.__k,e.__k.some(function(z){z&&(z.__=e)}),Al.push.apply(d.__h,d.__k),d.__k=[],d.__h.length&&o.push(d),a=Zr(t);break e}d.componentWillUpdate&&d.componentWillUpdate(v,d.__s,M),x&&d.componentDidUpdate&&d.__h.push(function(){d.componentDidUpdate(p,_,m)})}else x&&!B.getDerivedStateFromProps&&d.componentWillMount&&d.componentWillMount(),x&&d.componentDidMount&&d.__h.push(d.componentDidMount);d.context=M,d.props=v,d.__P=n,d.__g&=-5,R=Qe.__r,w=x?1:25;do d.__g&=-9,R&&R(e),u=d.render(d.props,d.state=d.__s,d.context);while(8&d.__g&&--w);x&&(Al.push.apply(d.__h,d.__k),d.__k=[]),d.state=d.__s,d.getChildContext&&(i=Yr({},i,d.getChildContext())),x&&t.__c&&d.getSnapshotBeforeUpdate&&(m=d.getSnapshotBeforeUpdate(p,_)),y=u&&u.type===it&&u.key==null?u.props.children:u,v.__P&&(u=a,r=(n=v.__P).namespaceURI,l=s=null,t.props&&t.props.__P!=n&&(t.__k.some(function(z){z&&wh(z,z)}),t.__k=null),a=t.__k&&Zr(t,0)),a=wg(n,y,e,t,i,r,s,o,a,l,c),v.__P&&(e.__e=null,a=u),e.__u&=-161,f&&f.some(Xr),d.__h.length&&o.push(d),1&d.__g&&(d.__g&=-4)}catch(z){if(o.length=h,e.__v=null,l||s)if(z&&z.then){if(e.__u|=128|l,s){for(~(I=s.indexOf(a||void 0))||(I=s.length);(D=s[I-1])&&D.nodeType==8;)I--;for(;I<s.length;I++)if(D=s[I])if(s[I]=null,E){if(D==F)break}else{if(D.nodeType!=8)break;D.data.startsWith("$s")&&(F=Sl(E=D))}}if(!E){for(;a&&a.nodeType==8&&a.nextSibling;)a=a.nextSibling;E=a}(u=Sl(E=e.__c.__z||(e.__c.__z=E)))?(e.__e=E,a=u):e.__e=a,a=a&&a.nextSibling}else s&&s.some(Xr);else e.__e=t.__e;e.__k||(e.__k=t.__k||[]),e.__k.some(function(N){N&&(N.__=e)}),z&&z.then||Rg(e),(u=t.__c)&&u.__v!=e&&((e.__c=u).__v=e),Qe.__e(z,e,t)}}else a=e.__e=jS(t.__e,e,t,i,r,s,o,l,c,n);return(u=Qe.diffed)&&u(e),a}function Sl(n,e){if(n&&n.nodeType==8&&n.data.startsWith("$s"))for(var t=1;n=n.nextSibling;){if(n.nodeType==8){if(n.data.startsWith("$s"))t++;else if(n.data.startsWith("/$s")&&!--t)return n}e&&e.push(n)}}function Rg(n){n&&(n.__c&&(n.__c.__g|=4),n.__k&&n.__k.some(Rg))}function Ig(n,e,t){for(var i=0;i<t.length;)Ah(t[i++],t[i++],t[i++]);Qe.__c&&Qe.__c(e,n),n.some(function(r){try{n=r.__h,r.__h=[],n.some(function(s){s.call(r)})}catch(s){Qe.__e(s,r.__v)}})}function jS(n,e,t,i,r,s,o,a,l,c){var u,f,h,d,p,_,m,v,x=t.props||El,A=e.props,M=e.type;if(M=="svg"?r="http://www.w3.org/2000/svg":M=="math"?r="http://www.w3.org/1998/Math/MathML":r||(r="http://www.w3.org/1999/xhtml"),s){for(u=0;u<s.length;u++)if((p=s[u])&&(M?p.localName==M:p.nodeType==3)){n=p,s[u]=null;break}}if(!n){if(v=c.ownerDocument||document,!M)return v.createTextNode(A);n=v.createElementNS(r,M,A.is?A:c),a&&(Qe.__m&&Qe.__m(e,s),a=!1),s=null}if(M){if(c=M=="template"&&n.content||n,s=M=="textarea"&&A.defaultValue!=null?null:s&&Mh.call(c.childNodes),!a&&s)for(x={},u=0;u<n.attributes.length;u++)x[(p=n.attributes[u]).name]=p.value;for(u in x)p=x[u],u=="dangerouslySetInnerHTML"?h=p:u=="children"||u in A||u=="value"&&"defaultValue"in A||u=="checked"&&"defaultChecked"in A||xl(n,u,null,p,r);for(u in A)p=A[u],u=="children"?d=p:u=="dangerouslySetInnerHTML"?f=p:u=="value"?_=p:u=="checked"?m=p:a&&typeof p!="function"||x[u]===p||xl(n,u,p,x[u],r);f?(a||h&&(f.__html==h.__html||f.__html==n.innerHTML)||(n.innerHTML=f.__html),e.__k=[]):(h&&(n.textContent=""),(M=="foreignObject"||r=="http://www.w3.org/1998/Math/MathML"&&JS.test(M))&&(r="http://www.w3.org/1999/xhtml"),wg(c,d,e,t,i,r,s,o,s?s[0]:t.__k&&Zr(t,0),a,l),s&&s.some(Xr)),a&&M!="textarea"||(u="value",M=="progress"&&_==null?n.removeAttribute(u):_==null||_===n[u]&&(M!="progress"||_)||xl(n,u,_,x[u],r),u="checked",m!=null&&m!=n[u]&&xl(n,u,m,x[u],r))}else x===A||a&&n.data==A||(n.data=A);return n}function Ah(n,e,t,i){try{typeof n=="function"?e?e.__x=n(e)||1:i&&(i=i.__c||i.__e)&&(e=i.__x)&&(i.__x=null,typeof e=="function"?e():n(null)):n.current=e}catch(r){Qe.__e(r,t)}}function wh(n,e,t){var i,r,s,o;if(Qe.unmount&&Qe.unmount(n),!(i=n.ref)||i.current&&i.current!=n.__e||Ah(i,null,e,n),i=n.__c){if(i.componentWillUnmount)try{i.componentWillUnmount()}catch(a){Qe.__e(a,e)}i.__P=i.__n=null}if(i=n.__k)for(o=0;o<i.length;o++)i[o]&&wh(i[o],e,typeof n.type!="function"||t&&!n.props.__P);t||((i=n.__c)&&(i=i.__z)&&(r=Sl(i,s=[]))&&(i==n.__e&&s.some(Xr),Xr(r),Xr(i)),Xr(n.__e)),n.__e=n.__c=n.__=null}function eM(n,e,t){return this.constructor(n,t)}function fr(n,e){var t,i,r,s;Qe.__&&Qe.__(n,e),e.nodeType==9&&(e=e.documentElement),i=(t=n&&32&n.__u)?null:e.__k,e.__k=ko(it,{children:[n]}),r=[],s=[],Eh(e,e.__k,i||El,El,e.namespaceURI,i?null:e.firstChild?Mh.call(e.childNodes):null,r,i?i.__e:e.firstChild,t,s),Ig(r,e.__k,s),e.__k.props.children=null}Qe={__e:function(n,e,t,i){for(var r,s,o;e=e.__;)if((r=e.__c)&&(e=r.__v)&&!(1&r.__g)){r.__g|=4;try{if((o=(s=r.constructor)&&s.getDerivedStateFromError)&&r.setState(s.getDerivedStateFromError(n)),r.componentDidCatch&&(r.componentDidCatch(n,i||{}),o=1),o&&8&r.__g)return void(r.__g|=2)}catch(a){n=a}}throw Ml=0,n}},xg=0,bh=function(n){return n!=null&&n.constructor===Go},Ss.prototype.setState=function(n,e){var t=this.__s;t&&t!=this.state||(t=this.__s=Yr({},this.state)),typeof n=="function"&&(n=n(Yr({},t),this.props)),n&&(Yr(t,n),this.__v&&(e&&this.__k.push(e),yg(this)))},Ss.prototype.forceUpdate=function(n){this.__v&&(this.__g|=4,n&&this.__h.push(n),yg(this))},Ss.prototype.render=it,hr=[],Ml=0,bg=function(n,e){return n.__v.__b-e.__v.__b},bl=Symbol(),Sg=/(PointerCapture)$|Capture$/i,Sh=0,xh={},KS=0;var Bg,On,Cg,Th=Object.is,wl=0,Og=[],Tl=[],qt=Qe,Ng=qt.__r,Pg=qt.diffed,Lg=qt.__c,Fg=qt.unmount;function Rl(n){var e=Bg++;qt.__h&&qt.__h(On,e,wl||n),wl=0;var t=On.__H||(On.__H={__:[],__h:[]});return t.__[e]||(t.__[e]={})}function kg(n){return wl=1,tM(Vg,n)}function tM(n,e,t){var i,r=Rl(2);return r.t=n,r.__c||(r.__=[t?t(e):Vg(void 0,e),function(s){var o=(r.__N||r.__)[0],a=r.t(o,s);Th(o,a)||(r.__N=[a,r.__[1]],r.__c.setState({}))}],r.__c=On,On.__f||(On.__f=!0,On.shouldComponentUpdate=(i=On.shouldComponentUpdate,function(s,o,a){var l=this.__H;if(!l)return!0;var c=!1,u=this.props!=s;if(l.__.some(function(h){h.__N&&(c=!0,Th(h.__[0],h.__N[0])||(u=!0))}),i){var f=i.call(this,s,o,a);return c?f||u:f}return!c||u}))),r.__}function kn(n,e){var t=Rl(3);!qt.__s&&Ih(t.__H,e)&&(t.__P=!0,t.__=n,t.u=e,On.__H.__h.push(t))}function Gi(n,e){var t=Rl(4);!qt.__s&&Ih(t.__H,e)&&(t.__P=!1,t.__=n,t.u=e,On.__h.push(t))}function Ct(n){return wl=5,Si(function(){return{current:n}},[])}function Si(n,e){var t=Rl(7);return Ih(t.__H,e)&&(t.__=n(),t.__H=e),t.__}function Gg(n){for(var e,t=[],i=function(){try{Vo(e)}catch(r){n?qt.__e(r,{__:(e=e.__P)&&e.__v}):(e.__c=function(){throw r},t.push(e))}};e=Tl.shift();)i();Tl=t}function nM(){var n;do for(Gg(1);n=Og.shift();){var e=n.__H;if(n.__P&&e)try{e.__h.some(Vo),e.__h.some(Rh),e.__h=[]}catch(t){e.__h=[],qt.__e(t,n.__v)}}while(Tl.length)}qt.__k=Gg,qt.__r=function(n){Ng&&Ng(n);var e=n.__c,t=e.__H;t&&(On==e?e.__h=[]:(t.__h.some(Vo),t.__h.some(Rh)),t.__h=[],t.__.some(function(i){i.__N&&(i.__=i.__N),i.u=i.__N=void 0})),On=e,Bg=0},qt.diffed=function(n){Pg&&Pg(n);var e=n.__c;e&&e.__H&&(e.__H.__h.length&&Ug(Og.push(e)),e.__H.__.some(function(t){t.u&&(t.__H=t.u)})),On=null},qt.__c=function(n,e){e.some(function(t){try{t.__h.some(Vo),t.__h=t.__h.filter(function(i){return!i.__||Rh(i)})}catch(i){t.__h=[function(){throw i}]}}),Lg&&Lg(n,e)},qt.unmount=function(n){Fg&&Fg(n);var e,t,i=n.__c;i&&i.__H&&(i.__H.__.some(function(r){try{if(r.__P&&r.__c){if(t===void 0){for(t=n.__;t&&(!t.__c||!t.__c.__P);)t=t.__;t=t&&t.__c}r.__P=t,Ug(Tl.push(r))}else Vo(r)}catch(s){e=s}}),i.__H=void 0,e&&qt.__e(e,i.__v))};var Dg=typeof requestAnimationFrame=="function";function iM(n){var e=function(){clearTimeout(t),Dg&&cancelAnimationFrame(i),setTimeout(n)},t=setTimeout(e,35),i=Dg&&requestAnimationFrame(e)}function Ug(n){n!=1&&Cg==qt.requestAnimationFrame||((Cg=qt.requestAnimationFrame)||iM)(nM)}function Vo(n){var e=n.__c;typeof e=="function"&&(n.__c=void 0,e())}function Rh(n){n.__c=n.__()}function Ih(n,e){return!n||n.length!=e.length||e.some(function(t,i){return!Th(t,n[i])})}function Vg(n,e){return typeof e=="function"?e(n):e}var rM=Symbol.for("preact-signals");function Pl(){if(Vi>1)Vi--;else{var n,e=!1;for((function(){var r=Cl;for(Cl=void 0;r!==void 0;){var s=r.S;if(s.v===r.v)for(var o=s.t;o!==void 0;o=o.x)o.i===r.i&&(o.i=s.i);r=r.o}})();Wo!==void 0;){var t=Wo;for(Wo=void 0,Il++;t!==void 0;){var i=t.u;if(t.u=void 0,t.f&=-3,!(8&t.f)&&Wg(t))try{t.c()}catch(r){e||(n=r,e=!0)}t=i}}if(Il=0,Vi--,e)throw n}}function Ho(n){if(Vi>0)return n();Ch=++sM,Vi++;try{return n()}finally{Pl()}}var zo,bt=void 0;function Xo(n){var e=bt,t=zo;bt=void 0,zo=void 0;try{return n()}finally{bt=e,zo=t}}var Wo=void 0,Vi=0,Il=0,sM=0,Ch=0,Cl=void 0,Nl=0;function zg(n){if(bt!==void 0){var e=n.n;if(e===void 0||e.t!==bt)return e={i:0,S:n,p:bt.s,n:void 0,t:bt,e:void 0,x:void 0,r:e},bt.s!==void 0&&(bt.s.n=e),bt.s=e,n.n=e,32&bt.f&&n.S(e),e;if(e.i===-1)return e.i=0,e.n!==void 0&&(e.n.p=e.p,e.p!==void 0&&(e.p.n=e.n),e.p=bt.s,e.n=void 0,bt.s.n=e,bt.s=e),e}}function Wt(n,e){this.v=n,this.i=0,this.n=void 0,this.t=void 0,this.l=0,this.W=e?.watched,this.Z=e?.unwatched,this.name=e?.name}Wt.prototype.brand=rM;Wt.prototype.h=function(){return!0};Wt.prototype.S=function(n){var e=this,t=this.t;t!==n&&n.e===void 0&&(n.x=t,this.t=n,t!==void 0?t.e=n:Xo(function(){var i;(i=e.W)==null||i.call(e)}))};Wt.prototype.U=function(n){var e=this;if(this.t!==void 0){var t=n.e,i=n.x;t!==void 0&&(t.x=i,n.e=void 0),i!==void 0&&(i.e=t,n.x=void 0),n===this.t&&(this.t=i,i===void 0&&Xo(function(){var r;(r=e.Z)==null||r.call(e)}))}};Wt.prototype.subscribe=function(n){var e=this;return Nt(function(){var t=e.value;Xo(function(){return n(t)})},{name:"sub"})};Wt.prototype.valueOf=function(){return this.value};Wt.prototype.toString=function(){return this.value+""};Wt.prototype.toJSON=function(){return this.value};Wt.prototype.peek=function(){var n=this;return Xo(function(){return n.value})};Object.defineProperty(Wt.prototype,"value",{get:function(){var n=zg(this);return n!==void 0&&(n.i=this.i),this.v},set:function(n){if(n!==this.v){if(Il>100)throw new Error("Cycle detected");(function(t){Vi!==0&&Il===0&&t.l!==Ch&&(t.l=Ch,Cl={S:t,v:t.v,i:t.i,o:Cl})})(this),this.v=n,this.i++,Nl++,Vi++;try{for(var e=this.t;e!==void 0;e=e.x)e.t.N()}finally{Pl()}}}});function Oe(n,e){return new Wt(n,e)}function Wg(n){for(var e=n.s;e!==void 0;e=e.n)if(e.S.i!==e.i||!e.S.h()||e.S.i!==e.i)return!0;return!1}function Hg(n){for(var e=n.s;e!==void 0;e=e.n){var t=e.S.n;if(t!==void 0&&(e.r=t),e.S.n=e,e.i=-1,e.n===void 0){n.s=e;break}}}function Xg(n){for(var e=n.s,t=void 0;e!==void 0;){var i=e.p;e.i===-1?(e.S.U(e),i!==void 0&&(i.n=e.n),e.n!==void 0&&(e.n.p=i)):t=e,e.S.n=e.r,e.r!==void 0&&(e.r=void 0),e=i}n.s=t}function Kr(n,e){Wt.call(this,void 0,e),this.x=n,this.s=void 0,this.g=Nl-1,this.f=4}Kr.prototype=new Wt;Kr.prototype.h=function(){if(this.f&=-3,1&this.f)return!1;if((36&this.f)==32||(this.f&=-5,this.g===Nl))return!0;if(this.g=Nl,this.f|=1,this.i>0&&!Wg(this))return this.f&=-2,!0;var n=bt;try{Hg(this),bt=this;var e=this.x();(16&this.f||this.v!==e||this.i===0)&&(this.v=e,this.f&=-17,this.i++)}catch(t){this.v=t,this.f|=16,this.i++}return bt=n,Xg(this),this.f&=-2,!0};Kr.prototype.S=function(n){if(this.t===void 0){this.f|=36;for(var e=this.s;e!==void 0;e=e.n)e.S.S(e)}Wt.prototype.S.call(this,n)};Kr.prototype.U=function(n){if(this.t!==void 0&&(Wt.prototype.U.call(this,n),this.t===void 0)){this.f&=-33;for(var e=this.s;e!==void 0;e=e.n)e.S.U(e)}};Kr.prototype.N=function(){if(!(2&this.f)){this.f|=6;for(var n=this.t;n!==void 0;n=n.x)n.t.N()}};Object.defineProperty(Kr.prototype,"value",{get:function(){if(1&this.f)throw new Error("Cycle detected");var n=zg(this);if(this.h(),n!==void 0&&(n.i=this.i),16&this.f)throw this.v;return this.v}});function _e(n,e){return new Kr(n,e)}function Yg(n){var e=n.j;if(n.j=void 0,typeof e=="function"){Vi++;var t=bt;bt=void 0;try{e()}catch(i){throw n.f&=-2,n.f|=8,Nh(n),i}finally{bt=t,Pl()}}}function Nh(n){for(var e=n.s;e!==void 0;e=e.n)e.S.U(e);n.x=void 0,n.s=void 0,Yg(n)}function oM(n){if(bt!==this)throw new Error("Out-of-order effect");Xg(this),bt=n,this.f&=-2;try{8&this.f&&Nh(this)}finally{Pl()}}function Ms(n,e){this.x=n,this.j=void 0,this.s=void 0,this.u=void 0,this.f=32,this.name=e?.name,zo&&zo.push(this)}Ms.prototype.c=function(){var n=this.S();try{if(8&this.f||this.x===void 0)return;var e=this.x();typeof e=="function"&&(this.j=e)}finally{n()}};Ms.prototype.S=function(){if(1&this.f)throw new Error("Cycle detected");this.f|=1,this.f&=-9,Yg(this),Hg(this),Vi++;var n=bt;return bt=this,oM.bind(this,n)};Ms.prototype.N=function(){2&this.f||(this.f|=2,this.u=Wo,Wo=this)};Ms.prototype.d=function(){this.f|=8,1&this.f||Nh(this)};Ms.prototype.dispose=function(){this.d()};function Nt(n,e){var t=new Ms(n,e);try{t.c()}catch(r){throw t.d(),r}var i=t.d.bind(t);return i[Symbol.dispose]=i,i}var Zg,Zo,Ll,aM=typeof window<"u"&&!!window.__PREACT_SIGNALS_DEVTOOLS__;var Kg=[];Nt(function(){Zg=this.N})();function Es(n,e){Qe[n]=e.bind(null,Qe[n]||function(){})}function Yo(n){if(Ll){var e=Ll;Ll=void 0,e()}Ll=n&&n.S()}function Jg(n){var e=this,t=n.data,i=pr(t);i.name="ReactiveDom",i.value=t;var r=Si(function(){for(var a=e,l=e.__v;l=l.__;)if(l.__c){l.__c.__$f|=4;break}var c=_e(function(){var d=i.value.value;return d===0?0:d===!0?"":d||""}),u=_e(function(){return!Array.isArray(c.value)&&!bh(c.value)}),f=Nt(function(){if(this.N=$g,u.value){var d=c.value;a.__v&&a.__v.__e&&a.__v.__e.nodeType===3&&(a.__v.__e.data=d)}}),h=e.__$u.d;return e.__$u.d=function(){f(),h.call(this)},[u,c]},[]),s=r[0],o=r[1];return s.value?o.peek():o.value}Jg.displayName="ReactiveTextNode";Object.defineProperties(Wt.prototype,{constructor:{configurable:!0,value:Eg(it,null).constructor},type:{configurable:!0,value:Jg},props:{configurable:!0,get:function(){var n=this;return{data:{get value(){return n.value}}}}},__b:{configurable:!0,value:1}});Es("__b",function(n,e){if(Yo(),Zo=void 0,typeof e.type=="string"){var t,i=e.props;for(var r in i)if(r!=="children"){var s=i[r];s instanceof Wt&&(t||(e.__np=t={}),t[r]=s,i[r]=s.peek())}}n(e)});Es("__r",function(n,e){if(n(e),e.type!==it){Yo();var t,i=e.__c;i&&(i.__$f&=-2,(t=i.__$u)===void 0&&(i.__$u=t=(function(r,s){var o;return Nt(function(){o=this},{name:s}),o.c=r,o})((function(r){return function(){var s;aM&&((s=this.y)==null||s.call(this)),r.__$f|=1,r.setState({})}})(i),typeof e.type=="function"?e.type.displayName||e.type.name:""))),Zo=i,Yo(t)}});Es("__e",function(n,e,t,i){Yo(),Zo=void 0,n(e,t,i)});Es("diffed",function(n,e){Yo(),Zo=void 0;var t;if(typeof e.type=="string"&&(t=e.__e)){var i=e.__np,r=e.props,s=t.U;if(s)for(var o in s){var a=s[o];a===void 0||i&&o in i||(a.d(),s[o]=void 0)}if(i){s||(s={},t.U=s);for(var l in i){var c=s[l],u=i[l];c===void 0?(c=lM(t,l,u,r),s[l]=c):c.o(u,r)}}}n(e)});function lM(n,e,t,i){var r=e in n&&n.ownerSVGElement===void 0,s=Oe(t);return{o:function(o,a){s.value=o,i=a},d:Nt(function(){this.N=$g;var o=s.value.value;i[e]!==o&&(i[e]=o,r?n[e]=o:o!=null&&(o!==!1||e[4]==="-")?n.setAttribute(e,o):n.removeAttribute(e))})}}Es("unmount",function(n,e){if(typeof e.type=="string"){var t=e.__e;if(t){var i=t.U;if(i){t.U=void 0;for(var r in i){var s=i[r];s&&s.d()}}}var o=e.__np;if(o){var a=e.props;for(var l in o)a[l]=o[l]}e.__np=void 0}else{var c=e.__c;if(c){c.__$f|=8;var u=c.__$u;u&&(c.__$u=void 0,u.d())}}n(e)});Es("__h",function(n,e,t,i){i<3&&(e.__$f|=2),n(e,t,i)});Ss.prototype.shouldComponentUpdate=function(n,e){if(this.__R)return!0;var t=this.__$u,i=t&&t.s!==void 0;for(var r in e)return!0;if(this.__f||typeof this.u=="boolean"&&this.u===!0){var s=2&this.__$f;if(!(i||s||4&this.__$f)||1&this.__$f)return!0}else if(!(i||4&this.__$f)||3&this.__$f)return!0;for(var o in n)if(o!=="__source"&&n[o]!==this.props[o])return!0;for(var a in this.props)if(!(a in n))return!0;return!1};function pr(n,e){return Si(function(){return Oe(n,e)},[])}function qg(n,e){var t=Ct(n);return t.current=n,Zo.__$f|=4,Si(function(){return _e(function(){return t.current()},e)},[])}var cM=function(n){queueMicrotask(function(){queueMicrotask(n)})};function uM(){Ho(function(){for(var n;n=Kg.shift();)Zg.call(n)})}function $g(){Kg.push(this)===1&&(Qe.requestAnimationFrame||cM)(uM)}var be;(function(n){n[n.Canceled=1]="Canceled",n[n.Unknown=2]="Unknown",n[n.InvalidArgument=3]="InvalidArgument",n[n.DeadlineExceeded=4]="DeadlineExceeded",n[n.NotFound=5]="NotFound",n[n.AlreadyExists=6]="AlreadyExists",n[n.PermissionDenied=7]="PermissionDenied",n[n.ResourceExhausted=8]="ResourceExhausted",n[n.FailedPrecondition=9]="FailedPrecondition",n[n.Aborted=10]="Aborted",n[n.OutOfRange=11]="OutOfRange",n[n.Unimplemented=12]="Unimplemented",n[n.Internal=13]="Internal",n[n.Unavailable=14]="Unavailable",n[n.DataLoss=15]="DataLoss",n[n.Unauthenticated=16]="Unauthenticated"})(be||(be={}));function Ko(n,e){return n!==null&&typeof n=="object"&&"$typeName"in n&&typeof n.$typeName=="string"?e===void 0?!0:e.typeName===n.$typeName:!1}var P;(function(n){n[n.DOUBLE=1]="DOUBLE",n[n.FLOAT=2]="FLOAT",n[n.INT64=3]="INT64",n[n.UINT64=4]="UINT64",n[n.INT32=5]="INT32",n[n.FIXED64=6]="FIXED64",n[n.FIXED32=7]="FIXED32",n[n.BOOL=8]="BOOL",n[n.STRING=9]="STRING",n[n.BYTES=12]="BYTES",n[n.UINT32=13]="UINT32",n[n.SFIXED32=15]="SFIXED32",n[n.SFIXED64=16]="SFIXED64",n[n.SINT32=17]="SINT32",n[n.SINT64=18]="SINT64"})(P||(P={}));function jg(){let n=this.buf,e=this.pos,t=0,i=0;for(let s=0;s<28;s+=7){let o=n[e++];if(t|=(o&127)<<s,(o&128)==0){this.pos=e,this.assertBounds(),this.varint64Lo=t,this.varint64Hi=i;return}}let r=n[e++];if(t|=(r&15)<<28,i=(r&112)>>4,(r&128)==0){this.pos=e,this.assertBounds(),this.varint64Lo=t,this.varint64Hi=i;return}for(let s=3;s<=31;s+=7){let o=n[e++];if(i|=(o&127)<<s,(o&128)==0){this.pos=e,this.assertBounds(),this.varint64Lo=t,this.varint64Hi=i;return}}throw new Error("invalid varint")}var Fl=4294967296;function Ph(n){let e=n[0]==="-";e&&(n=n.slice(1));let t=1e6,i=0,r=0;function s(o,a){let l=Number(n.slice(o,a));r*=t,i=i*t+l,i>=Fl&&(r=r+(i/Fl|0),i=i%Fl)}return s(-24,-18),s(-18,-12),s(-12,-6),s(-6),e?t0(i,r):Fh(i,r)}function e0(n,e){let t=Fh(n,e),i=t.hi&2147483648;i&&(t=t0(t.lo,t.hi));let r=Lh(t.lo,t.hi);return i?"-"+r:r}function Lh(n,e){if({lo:n,hi:e}=dM(n,e),e<=2097151)return String(Fl*e+n);let t=n&16777215,i=(n>>>24|e<<8)&16777215,r=e>>16&65535,s=t+i*6777216+r*6710656,o=i+r*8147497,a=r*2,l=1e7;return s>=l&&(o+=Math.floor(s/l),s%=l),o>=l&&(a+=Math.floor(o/l),o%=l),a.toString()+Qg(o)+Qg(s)}function dM(n,e){return{lo:n>>>0,hi:e>>>0}}function Fh(n,e){return{lo:n|0,hi:e|0}}function t0(n,e){return e=~e,n?n=~n+1:e+=1,Fh(n,e)}var Qg=n=>{let e=String(n);return"0000000".slice(e.length)+e};function n0(n,e){if(n>>>0<128){e.push(n);return}if(n>=0){for(;n>127;)e.push(n&127|128),n=n>>>7;e.push(n)}else{for(let t=0;t<9;t++)e.push(n&127|128),n=n>>7;e.push(1)}}function i0(){let n=this.buf[this.pos++];if((n&128)===0)return this.assertBounds(),n;let e=n&127;if(n=this.buf[this.pos++],e|=(n&127)<<7,(n&128)===0)return this.assertBounds(),e;if(n=this.buf[this.pos++],e|=(n&127)<<14,(n&128)===0)return this.assertBounds(),e;if(n=this.buf[this.pos++],e|=(n&127)<<21,(n&128)===0)return this.assertBounds(),e;n=this.buf[this.pos++],e|=(n&15)<<28;for(let t=5;(n&128)!==0&&t<10;t++)n=this.buf[this.pos++];if((n&128)!==0)throw new Error("invalid varint");return this.assertBounds(),e>>>0}var je=hM();function hM(){let n=new DataView(new ArrayBuffer(8));if(typeof BigInt=="function"&&typeof n.getBigInt64=="function"&&typeof n.getBigUint64=="function"&&typeof n.setBigInt64=="function"&&typeof n.setBigUint64=="function"&&(!!globalThis.Deno||!!globalThis.Bun||typeof process!="object"||typeof process.env!="object"||process.env.BUF_BIGINT_DISABLE!=="1")){let t=BigInt("-9223372036854775808"),i=BigInt("9223372036854775807"),r=BigInt("0"),s=BigInt("18446744073709551615");return{zero:BigInt(0),supported:!0,parse(o){let a=typeof o=="bigint"?o:BigInt(o);if(a>i||a<t)throw new Error(`invalid int64: ${o}`);return a},uParse(o){let a=typeof o=="bigint"?o:BigInt(o);if(a>s||a<r)throw new Error(`invalid uint64: ${o}`);return a},enc(o){return n.setBigInt64(0,this.parse(o),!0),{lo:n.getInt32(0,!0),hi:n.getInt32(4,!0)}},uEnc(o){return n.setBigInt64(0,this.uParse(o),!0),{lo:n.getInt32(0,!0),hi:n.getInt32(4,!0)}},dec(o,a){return n.setInt32(0,o,!0),n.setInt32(4,a,!0),n.getBigInt64(0,!0)},uDec(o,a){return n.setInt32(0,o,!0),n.setInt32(4,a,!0),n.getBigUint64(0,!0)}}}return{zero:"0",supported:!1,parse(t){return typeof t!="string"&&(t=t.toString()),r0(t),t},uParse(t){return typeof t!="string"&&(t=t.toString()),s0(t),t},enc(t){return typeof t!="string"&&(t=t.toString()),r0(t),Ph(t)},uEnc(t){return typeof t!="string"&&(t=t.toString()),s0(t),Ph(t)},dec(t,i){return e0(t,i)},uDec(t,i){return Lh(t,i)}}}function r0(n){if(!/^-?[0-9]+$/.test(n))throw new Error("invalid int64: "+n)}function s0(n){if(!/^[0-9]+$/.test(n))throw new Error("invalid uint64: "+n)}function fn(n,e){switch(n){case P.STRING:return"";case P.BOOL:return!1;case P.DOUBLE:case P.FLOAT:return 0;case P.INT64:case P.UINT64:case P.SFIXED64:case P.FIXED64:case P.SINT64:return e?"0":je.zero;case P.BYTES:return new Uint8Array(0);default:return 0}}function o0(n,e){switch(n){case P.BOOL:return e===!1;case P.STRING:return e==="";case P.BYTES:return e instanceof Uint8Array&&!e.byteLength;case P.DOUBLE:case P.FLOAT:return Object.is(e,0);default:return e==0}}var a0=2,Ht=Symbol.for("reflect unsafe local");function l0(n,e){let t=n[e.localName].case;return t===void 0?t:e.fields.find(i=>i.localName===t)}function c0(n,e){let t=e.localName;if(e.oneof)return n[e.oneof.localName].case===t;if(e.presence!=a0)return n[t]!==void 0&&Object.prototype.hasOwnProperty.call(n,t);switch(e.fieldKind){case"list":return n[t].length>0;case"map":return Object.keys(n[t]).length>0;case"scalar":return!o0(e.scalar,n[t]);case"enum":return n[t]!==e.enum.values[0].number}throw new Error("message field with implicit presence")}function Jr(n,e){return Object.prototype.hasOwnProperty.call(n,e)&&n[e]!==void 0}function u0(n,e){if(e.oneof){let t=n[e.oneof.localName];return t.case===e.localName?t.value:void 0}return n[e.localName]}function d0(n,e,t){e.oneof?n[e.oneof.localName]={case:e.localName,value:t}:n[e.localName]=t}function sn(n,e,t){e==="__proto__"?Object.defineProperty(n,"__proto__",{value:t,writable:!0,enumerable:!0,configurable:!0}):n[e]=t}function h0(n,e){return Object.prototype.hasOwnProperty.call(n,e)?n[e]:void 0}function f0(n,e){let t=e.localName;if(e.oneof){let i=e.oneof.localName;n[i].case===t&&(n[i]={case:void 0})}else if(e.presence!=a0)delete n[t];else switch(e.fieldKind){case"map":n[t]={};break;case"list":n[t]=[];break;case"enum":n[t]=e.enum.values[0].number;break;case"scalar":n[t]=fn(e.scalar,e.longAsString);break}}function oi(n){return n!==null&&typeof n=="object"&&!Array.isArray(n)}function Jo(n,e){var t,i,r,s;if(oi(n)&&Ht in n&&"add"in n&&"field"in n&&typeof n.field=="function"){if(e!==void 0){let o=e,a=n.field();return o.listKind==a.listKind&&o.scalar===a.scalar&&((t=o.message)===null||t===void 0?void 0:t.typeName)===((i=a.message)===null||i===void 0?void 0:i.typeName)&&((r=o.enum)===null||r===void 0?void 0:r.typeName)===((s=a.enum)===null||s===void 0?void 0:s.typeName)}return!0}return!1}function qo(n,e){var t,i,r,s;if(oi(n)&&Ht in n&&"has"in n&&"field"in n&&typeof n.field=="function"){if(e!==void 0){let o=e,a=n.field();return o.mapKey===a.mapKey&&o.mapKind==a.mapKind&&o.scalar===a.scalar&&((t=o.message)===null||t===void 0?void 0:t.typeName)===((i=a.message)===null||i===void 0?void 0:i.typeName)&&((r=o.enum)===null||r===void 0?void 0:r.typeName)===((s=a.enum)===null||s===void 0?void 0:s.typeName)}return!0}return!1}function $o(n,e){return oi(n)&&Ht in n&&"desc"in n&&oi(n.desc)&&n.desc.kind==="message"&&(e===void 0||n.desc.typeName==e.typeName)}function p0(n){return m0(n.$typeName)}function Gn(n){let e=n.fields[0];return m0(n.typeName)&&e!==void 0&&e.fieldKind=="scalar"&&e.name=="value"&&e.number==1}function Dl(n){switch(n.typeName){case"google.protobuf.Any":case"google.protobuf.Timestamp":case"google.protobuf.Duration":case"google.protobuf.FieldMask":case"google.protobuf.Struct":case"google.protobuf.Value":case"google.protobuf.ListValue":return!0;default:return Gn(n)}}var fM=new Set(["google.protobuf.DoubleValue","google.protobuf.FloatValue","google.protobuf.Int64Value","google.protobuf.UInt64Value","google.protobuf.Int32Value","google.protobuf.UInt32Value","google.protobuf.BoolValue","google.protobuf.StringValue","google.protobuf.BytesValue"]);function m0(n){return fM.has(n)}var pM=999,mM=998,v0=2;function At(n,e){return Ko(e,n)?e:y0(n)(e)}var g0=new WeakMap;function y0(n){let e=g0.get(n);return e===void 0&&(e=gM(n),g0.set(n,e)),e}var Dh=0,_0=1,x0=2,b0=3;function gM(n){let e=n.typeName,{properties:t,prototype:i}=vM(n);return r=>{let s;i!==void 0?(s=Object.create(i),s.$typeName=e):s={$typeName:e};for(let o=0;o<t.length;o++){let a=t[o],l=a.name,c=r?.[l];switch(a.kind){case Dh:c!=null?s[l]=a.convert!==void 0?a.convert(c):c:a.constant!==void 0&&(s[l]=a.constant);break;case _0:s[l]=a.convert!==void 0&&Array.isArray(c)?c.map(a.convert):c??[];break;case x0:if(a.convert===void 0||!oi(c))s[l]=c??{};else{let u={},f=Object.keys(c);for(let h=0;h<f.length;h++)sn(u,f[h],a.convert(c[f[h]]));s[l]=u}break;case b0:{let u=c;if(u?.case!=null){let f=a.convert.get(u.case);if(f!==void 0){s[l]={case:u.case,value:f(u.value)};break}}s[l]={case:void 0};break}}}return s}}function vM(n){var e,t;let i=[],r={},s=_M(n);for(let o of n.members){let a=o.localName;if(o.kind=="oneof"){i.push({name:a,kind:b0,constant:void 0,convert:yM(o)});continue}switch(o.fieldKind){case"message":{i.push({name:a,kind:Dh,constant:void 0,convert:Ul(o)});break}case"list":{i.push({name:a,kind:_0,constant:void 0,convert:o.listKind=="message"?(e=Ul(o))!==null&&e!==void 0?e:(l=>l):o.scalar==P.BYTES?Qo:void 0});break}case"map":{i.push({name:a,kind:x0,constant:void 0,convert:o.mapKind=="message"?(t=Ul(o))!==null&&t!==void 0?t:(l=>l):o.scalar==P.BYTES?Qo:void 0});break}default:{let l=xM(o);i.push({name:a,kind:Dh,constant:o.presence==v0?l:void 0,convert:o.fieldKind=="scalar"&&o.scalar==P.BYTES?Qo:void 0}),s&&(r[a]=l);break}}}return{properties:i,prototype:s?r:void 0}}function yM(n){let e=new Map;for(let t of n.fields){let i;t.fieldKind=="message"?i=Ul(t):t.fieldKind=="scalar"&&t.scalar==P.BYTES&&(i=Qo),e.set(t.localName,i??(r=>r))}return e}function Ul(n){if(n.fieldKind=="message"&&!n.oneof&&Gn(n.message))return n.message.fields[0].scalar==P.BYTES?Qo:void 0;if(n.message.typeName=="google.protobuf.Struct"&&n.parent.typeName!=="google.protobuf.Value")return;let e=n.message,t;return i=>!oi(i)||Ko(i,e)?i:(t??(t=y0(e)),t(i))}function Qo(n){return Array.isArray(n)?new Uint8Array(n):n}function _M(n){switch(n.file.edition){case pM:return!1;case mM:return!0;default:return n.fields.some(e=>e.presence!=v0&&e.fieldKind!="message"&&!e.oneof)}}function xM(n){let e=n.getDefaultValue();return e!==void 0?n.fieldKind=="scalar"&&n.longAsString?e.toString():e:n.fieldKind=="scalar"?fn(n.scalar,n.longAsString):n.enum.values[0].number}var bM=["FieldValueInvalidError","FieldListRangeError","ForeignFieldError"],et=class extends Error{constructor(e,t,i="FieldValueInvalidError"){super(t),this.name=i,this.field=()=>e}};function S0(n){return n instanceof Error&&bM.includes(n.name)&&"field"in n&&typeof n.field=="function"}var Uh;function SM(n){var e;Uh=Object.assign(Object.assign({},n),{encodeUtf8Into:(e=n.encodeUtf8Into)!==null&&e!==void 0?e:Bh(n.encodeUtf8.bind(n))})}function jo(){if(!Uh){let n=globalThis;if(!n.TextEncoder||!n.TextDecoder)throw new Error("encoding API missing: install TextEncoder and TextDecoder on globalThis");let e=new n.TextEncoder,t=new n.TextDecoder("utf-8",{ignoreBOM:!0}),i,r={encodeUtf8(o){return e.encode(o)},decodeUtf8(o,a){return a?(i||(i=new n.TextDecoder("utf-8",{fatal:!0,ignoreBOM:!0})),i.decode(o)):t.decode(o)},checkUtf8(o){try{return encodeURIComponent(o),!0}catch{return!1}}};e.encodeInto&&(r.encodeUtf8Into=e.encodeInto.bind(e));let s=String.prototype.isWellFormed;s&&(r.checkUtf8=o=>s.call(o)),SM(r)}return Uh}function Bh(n){return(e,t)=>{let i=n(e);return t.set(i),{written:i.byteLength}}}var pt;(function(n){n[n.Varint=0]="Varint",n[n.Bit64=1]="Bit64",n[n.LengthDelimited=2]="LengthDelimited",n[n.StartGroup=3]="StartGroup",n[n.EndGroup=4]="EndGroup",n[n.Bit32=5]="Bit32"})(pt||(pt={}));var Gh=4294967295,Vh=2147483647,zh=-2147483648,As=class{constructor(e){this.stackPos=[],this.encodeUtf8Into=e?Bh(e):jo().encodeUtf8Into,this.buffer=E0,this.viewCache=EM,this.pos=0}ensureCapacity(e){let t=this.pos+e;if(t>this.buffer.length){let i=this.buffer.length||MM;for(;i<t;)i*=2;let r=new Uint8Array(i);this.pos>0&&r.set(this.buffer),this.buffer=r}}view(){let e=this.buffer,t=this.viewCache;if(t.byteLength===e.byteLength)return t;let i=new DataView(e.buffer);return this.viewCache=i,i}finish(){let e=this.buffer.slice(0,this.pos);return this.pos=0,this.stackPos=[],e}fork(){return this.stackPos.push(this.pos),this.ensureCapacity(ea),this.buffer[this.pos++]=0,this}join(){let e=this.stackPos.pop();if(e===void 0)throw new Error("invalid state, fork stack empty");let t=this.pos-e-ea,i=Oh(t);return i>ea&&(this.ensureCapacity(i-ea),this.buffer.copyWithin(e+i,e+ea,this.pos)),this.pos=e,this.uint32(t),this.pos+=t,this}tag(e,t){return this.uint32((e<<3|t)>>>0)}raw(e){return this.ensureCapacity(e.length),this.buffer.set(e,this.pos),this.pos+=e.length,this}uint32(e){if(M0(e),this.ensureCapacity(5),e<128)return this.buffer[this.pos++]=e,this;for(;e>127;)this.buffer[this.pos++]=e&127|128,e>>>=7;return this.buffer[this.pos++]=e,this}int32(e){if(kh(e),e>=0)return this.uint32(e);this.ensureCapacity(10);for(let t=0;t<9;t++)this.buffer[this.pos++]=e&127|128,e>>=7;return this.buffer[this.pos++]=1,this}bool(e){return this.ensureCapacity(1),this.buffer[this.pos++]=e?1:0,this}bytes(e){return this.uint32(e.byteLength),this.raw(e)}string(e){typeof e!="string"&&(e=String(e));let t=e.length;if(t<=A0){this.ensureCapacity(t+1);let l=this.buffer,c=this.pos;l[c++]=t;let u=0;for(;u<t;u++){let f=e.charCodeAt(u);if(f>127)break;l[c++]=f}if(u==t)return this.pos=c,this}this.ensureCapacity(t*3+5);let i=Oh(t),r=this.buffer,s=this.pos,{written:o}=this.encodeUtf8Into(e,r.subarray(s+i)),a=Oh(o);return a!=i&&r.copyWithin(s+a,s+i,s+i+o),this.uint32(o),this.pos+=o,this}float(e){return AM(e),this.ensureCapacity(4),this.view().setFloat32(this.pos,e,!0),this.pos+=4,this}double(e){return this.ensureCapacity(8),this.view().setFloat64(this.pos,e,!0),this.pos+=8,this}fixed32(e){return M0(e),this.ensureCapacity(4),this.view().setUint32(this.pos,e,!0),this.pos+=4,this}sfixed32(e){return kh(e),this.ensureCapacity(4),this.view().setInt32(this.pos,e,!0),this.pos+=4,this}sint32(e){return kh(e),this.uint32((e<<1^e>>31)>>>0)}sfixed64(e){let t=je.enc(e);this.ensureCapacity(8);let i=this.view();return i.setInt32(this.pos,t.lo,!0),i.setInt32(this.pos+4,t.hi,!0),this.pos+=8,this}fixed64(e){let t=je.uEnc(e);this.ensureCapacity(8);let i=this.view();return i.setInt32(this.pos,t.lo,!0),i.setInt32(this.pos+4,t.hi,!0),this.pos+=8,this}int64(e){let t=je.enc(e);return this.writeVarint64(t.lo,t.hi)}sint64(e){let t=je.enc(e),i=t.hi>>31,r=t.lo<<1^i,s=(t.hi<<1|t.lo>>>31)^i;return this.writeVarint64(r,s)}uint64(e){let t=je.uEnc(e);return this.writeVarint64(t.lo,t.hi)}writeVarint64(e,t){this.ensureCapacity(10);let i=this.buffer,r=this.pos;for(let a=0;a<28;a=a+7){let l=e>>>a,c=!(!(l>>>7)&&t==0);if(i[r++]=(c?l|128:l)&255,!c)return this.pos=r,this}let s=e>>>28&15|(t&7)<<4,o=t>>3!=0;if(i[r++]=(o?s|128:s)&255,!o)return this.pos=r,this;for(let a=3;a<31;a=a+7){let l=t>>>a,c=!!(l>>>7);if(i[r++]=(c?l|128:l)&255,!c)return this.pos=r,this}return i[r++]=t>>>31&1,this.pos=r,this}},MM=128,ea=1,E0=new Uint8Array(0),EM=new DataView(E0.buffer),A0=32;function Oh(n){return n<128?1:n<16384?2:n<2097152?3:n<268435456?4:5}var Mi=class{constructor(e,t=jo().decodeUtf8){this.decodeUtf8=t,this.varint64Lo=0,this.varint64Hi=0,this.varint64=jg,this.uint32=i0,this.buf=e,this.len=e.length,this.pos=0,this.view=new DataView(e.buffer,e.byteOffset,e.byteLength)}tag(){let e=this.pos,t=this.uint32(),i=this.pos-e;if(i>5||i==5&&this.buf[this.pos-1]>15)throw new Error("illegal tag: varint overflows uint32");let r=t>>>3,s=t&7;if(r<=0||s>5)throw new Error("illegal tag: field no "+r+" wire type "+s);return[r,s]}skip(e,t,i=100){let r=this.pos;switch(e){case pt.Varint:for(;this.buf[this.pos++]&128;);break;case pt.Bit64:this.pos+=4;case pt.Bit32:this.pos+=4;break;case pt.LengthDelimited:let s=this.uint32();this.pos+=s;break;case pt.StartGroup:if(i<=0)throw new Error("maximum recursion depth reached");for(;;){let[o,a]=this.tag();if(a===pt.EndGroup){if(t!==void 0&&o!==t)throw new Error("invalid end group tag");break}this.skip(a,o,i-1)}break;default:throw new Error("cant skip wire type "+e)}return this.assertBounds(),this.buf.subarray(r,this.pos)}assertBounds(){if(this.pos>this.len)throw new RangeError("premature EOF")}int32(){return this.uint32()|0}sint32(){let e=this.uint32();return e>>>1^-(e&1)}int64(){return this.varint64(),je.dec(this.varint64Lo,this.varint64Hi)}uint64(){return this.varint64(),je.uDec(this.varint64Lo,this.varint64Hi)}sint64(){this.varint64();let e=this.varint64Lo,t=this.varint64Hi,i=-(e&1);return e=(e>>>1|(t&1)<<31)^i,t=t>>>1^i,je.dec(e,t)}bool(){let e=this.buf[this.pos];return e<128?(this.pos++,e!==0):(this.varint64(),this.varint64Lo!==0||this.varint64Hi!==0)}fixed32(){return this.view.getUint32((this.pos+=4)-4,!0)}sfixed32(){return this.view.getInt32((this.pos+=4)-4,!0)}fixed64(){return je.uDec(this.sfixed32(),this.sfixed32())}sfixed64(){return je.dec(this.sfixed32(),this.sfixed32())}float(){return this.view.getFloat32((this.pos+=4)-4,!0)}double(){return this.view.getFloat64((this.pos+=8)-8,!0)}bytes(){let e=this.uint32(),t=this.pos;return this.pos+=e,this.assertBounds(),this.buf.subarray(t,t+e)}string(e){let t=this.uint32(),i=this.pos;this.pos+=t,this.assertBounds();let r=this.buf;if(t<=A0){let s=new Array(t);for(let o=0;o<t;o++){let a=r[i+o];if(a>127)return this.decodeUtf8(r.subarray(i,this.pos),e);s[o]=a}return String.fromCharCode.apply(String,s)}return this.decodeUtf8(r.subarray(i,this.pos),e)}};function kh(n){if(typeof n=="string")n=Number(n);else if(typeof n!="number")throw new Error("invalid int32: "+typeof n);if(!Number.isInteger(n)||n>Vh||n<zh)throw new Error("invalid int32: "+n)}function M0(n){if(typeof n=="string")n=Number(n);else if(typeof n!="number")throw new Error("invalid uint32: "+typeof n);if(!Number.isInteger(n)||n>Gh||n<0)throw new Error("invalid uint32: "+n)}function AM(n){if(typeof n=="string"){let e=n;if(n=Number(n),Number.isNaN(n)&&e!=="NaN")throw new Error("invalid float32: "+e)}else if(typeof n!="number")throw new Error("invalid float32: "+typeof n);if(!Number.isFinite(Math.fround(n))&&Number.isFinite(n))throw new Error("invalid float32: "+n)}function Bl(n,e){let t=n.fieldKind=="list"?Jo(e,n):n.fieldKind=="map"?qo(e,n):Hh(n,e);if(t===!0)return;let i;switch(n.fieldKind){case"list":i=`expected ${R0(n)}, got ${Pt(e)}`;break;case"map":i=`expected ${I0(n)}, got ${Pt(e)}`;break;default:i=Qn(n,e,t)}return new et(n,i)}function Wh(n,e,t){let i=Hh(n,t);if(i!==!0)return new et(n,`list item #${e+1}: ${Qn(n,t,i)}`)}function w0(n,e,t){let i=zi(n.mapKey)(e);if(i!==!0)return new et(n,`invalid map key: ${Qn({scalar:n.mapKey},e,i)}`);let r=Hh(n,t);if(r!==!0)return new et(n,`map entry ${Pt(e)}: ${Qn(n,t,r)}`)}function Hh(n,e){return n.scalar!==void 0?zi(n.scalar)(e):n.enum!==void 0?n.enum.open?zi(P.INT32)(e):n.enum.values.some(t=>t.number===e):$o(e,n.message)}function zi(n){switch(n){case P.DOUBLE:return e=>typeof e=="number";case P.FLOAT:return e=>typeof e!="number"?!1:!Number.isFinite(Math.fround(e))&&Number.isFinite(e)?`${e.toFixed()} out of range`:!0;case P.INT32:case P.SFIXED32:case P.SINT32:return e=>typeof e!="number"||!Number.isInteger(e)?!1:e>Vh||e<zh?`${e.toFixed()} out of range`:!0;case P.FIXED32:case P.UINT32:return e=>typeof e!="number"||!Number.isInteger(e)?!1:e>Gh||e<0?`${e.toFixed()} out of range`:!0;case P.BOOL:return e=>typeof e=="boolean";case P.STRING:return e=>typeof e!="string"?!1:jo().checkUtf8(e)||"invalid UTF8";case P.BYTES:return e=>e instanceof Uint8Array;case P.INT64:case P.SFIXED64:case P.SINT64:return e=>{if(typeof e=="bigint"||typeof e=="number"||typeof e=="string"&&e.length>0)try{return je.parse(e),!0}catch{return`${e} out of range`}return!1};case P.FIXED64:case P.UINT64:return e=>{if(typeof e=="bigint"||typeof e=="number"||typeof e=="string"&&e.length>0)try{return je.uParse(e),!0}catch{return`${e} out of range`}return!1}}}function Qn(n,e,t){return t=typeof t=="string"?`: ${t}`:`, got ${Pt(e)}`,n.scalar!==void 0?`expected ${wM(n.scalar)}`+t:n.enum!==void 0?`expected ${n.enum.toString()}`+t:`expected ${T0(n.message)}`+t}function Pt(n){switch(typeof n){case"object":return n===null?"null":n instanceof Uint8Array?`Uint8Array(${n.length})`:Array.isArray(n)?`Array(${n.length})`:Jo(n)?R0(n.field()):qo(n)?I0(n.field()):$o(n)?T0(n.desc):Ko(n)?`message ${n.$typeName}`:"object";case"string":return n.length>30?"string":`"${n.split('"').join('\\"')}"`;case"boolean":return String(n);case"number":return String(n);case"bigint":return String(n)+"n";default:return typeof n}}function T0(n){return`ReflectMessage (${n.typeName})`}function R0(n){switch(n.listKind){case"message":return`ReflectList (${n.message.toString()})`;case"enum":return`ReflectList (${n.enum.toString()})`;case"scalar":return`ReflectList (${P[n.scalar]})`}}function I0(n){switch(n.mapKind){case"message":return`ReflectMap (${P[n.mapKey]}, ${n.message.toString()})`;case"enum":return`ReflectMap (${P[n.mapKey]}, ${n.enum.toString()})`;case"scalar":return`ReflectMap (${P[n.mapKey]}, ${P[n.scalar]})`}}function wM(n){switch(n){case P.STRING:return"string";case P.BOOL:return"boolean";case P.INT64:case P.SINT64:case P.SFIXED64:return"bigint (int64)";case P.UINT64:case P.FIXED64:return"bigint (uint64)";case P.BYTES:return"Uint8Array";case P.DOUBLE:return"number (float64)";case P.FLOAT:return"number (float32)";case P.FIXED32:case P.UINT32:return"number (uint32)";case P.INT32:case P.SFIXED32:case P.SINT32:return"number (int32)"}}var TM=0;function Nn(n){if(RM(n))return{toMessage:t=>Ol(t),toLocal:t=>kl(t)};if(n.fieldKind=="message"&&!n.oneof&&Gn(n.message)){let t=n.message,i=t.fields[0].localName;return{toMessage:r=>{let s=At(t);return r!==void 0&&(s[i]=r),s},toLocal:r=>r[i]}}let e=n.message;return{toMessage:t=>t===void 0?At(e):t,toLocal:t=>t}}function RM(n){return n.message.typeName=="google.protobuf.Struct"&&n.parent.typeName!="google.protobuf.Value"}function Ol(n){let e={$typeName:"google.protobuf.Struct",fields:{}};if(oi(n))for(let t of Object.keys(n))sn(e.fields,t,N0(n[t]));return e}function kl(n){let e={};for(let t of Object.keys(n.fields))sn(e,t,C0(n.fields[t]));return e}function C0(n){switch(n.kind.case){case"structValue":return kl(n.kind.value);case"listValue":return n.kind.value.values.map(C0);case"nullValue":case void 0:return null;default:return n.kind.value}}function N0(n){let e={$typeName:"google.protobuf.Value",kind:{case:void 0}};switch(typeof n){case"number":e.kind={case:"numberValue",value:n};break;case"string":e.kind={case:"stringValue",value:n};break;case"boolean":e.kind={case:"boolValue",value:n};break;case"object":if(n===null)e.kind={case:"nullValue",value:TM};else if(Array.isArray(n)){let t={$typeName:"google.protobuf.ListValue",values:[]};if(Array.isArray(n))for(let i of n)t.values.push(N0(i));e.kind={case:"listValue",value:t}}else e.kind={case:"structValue",value:Ol(n)};break}return e}function D0(n,e,t=!0){return new Vl(n,e,t)}var P0=new WeakMap,Vl=class{get sortedFields(){let e=P0.get(this.desc);if(e)return e;let t=this.desc.fields.concat().sort((i,r)=>i.number-r.number);return P0.set(this.desc,t),t}constructor(e,t,i=!0){this.lists=new Map,this.maps=new Map,this.check=i,this.desc=e,this.message=this[Ht]=t??At(e),this.fields=e.fields,this.oneofs=e.oneofs,this.members=e.members}findNumber(e){return this._fieldsByNumber||(this._fieldsByNumber=new Map(this.desc.fields.map(t=>[t.number,t]))),this._fieldsByNumber.get(e)}oneofCase(e){return ta(this.message,e),l0(this.message,e)}isSet(e){return ta(this.message,e),c0(this.message,e)}clear(e){ta(this.message,e),f0(this.message,e)}get(e){ta(this.message,e);let t=u0(this.message,e);switch(e.fieldKind){case"list":let i=this.lists.get(e);return(!i||i[Ht]!==t)&&this.lists.set(e,i=new Zh(e,t,this.check)),i;case"map":let r=this.maps.get(e);return(!r||r[Ht]!==t)&&this.maps.set(e,r=new Kh(e,t,this.check)),r;case"message":return qh(e,t,this.check);case"scalar":return t===void 0?fn(e.scalar,!1):$h(e,t);case"enum":return t??e.enum.values[0].number}}set(e,t){if(ta(this.message,e),this.check){let r=Bl(e,t);if(r)throw r}let i;e.fieldKind=="message"?i=Jh(e,t):qo(t)||Jo(t)?i=t[Ht]:i=Qh(e,t),d0(this.message,e,i)}getUnknown(){return this.message.$unknown}setUnknown(e){this.message.$unknown=e}};function ta(n,e){if(e.parent.typeName!==n.$typeName)throw new et(e,`cannot use ${e.toString()} with message ${n.$typeName}`,"ForeignFieldError")}var Zh=class{field(){return this._field}get size(){return this._arr.length}constructor(e,t,i){this._field=e,this._arr=this[Ht]=t,this.check=i}get(e){let t=this._arr[e];return t===void 0?void 0:Xh(this._field,t,this.check)}set(e,t){if(e<0||e>=this._arr.length)throw new et(this._field,`list item #${e+1}: out of range`);if(this.check){let i=Wh(this._field,e,t);if(i)throw i}this._arr[e]=L0(this._field,t)}add(e){if(this.check){let t=Wh(this._field,this._arr.length,e);if(t)throw t}this._arr.push(L0(this._field,e))}clear(){this._arr.splice(0,this._arr.length)}[Symbol.iterator](){return this.values()}keys(){return this._arr.keys()}*values(){for(let e of this._arr)yield Xh(this._field,e,this.check)}*entries(){for(let e=0;e<this._arr.length;e++)yield[e,Xh(this._field,this._arr[e],this.check)]}};var Kh=class{constructor(e,t,i=!0){this.obj=this[Ht]=t??{},this.check=i,this._field=e}field(){return this._field}set(e,t){if(this.check){let i=w0(this._field,e,t);if(i)throw i}return sn(this.obj,Gl(e),IM(this._field,t)),this}delete(e){let t=Gl(e),i=Object.prototype.hasOwnProperty.call(this.obj,t);return i&&delete this.obj[t],i}clear(){for(let e of Object.keys(this.obj))delete this.obj[e]}get(e){let t=h0(this.obj,Gl(e));return t!==void 0&&(t=Yh(this._field,t,this.check)),t}has(e){return Object.prototype.hasOwnProperty.call(this.obj,Gl(e))}*keys(){for(let e of Object.keys(this.obj))yield F0(e,this._field.mapKey)}*entries(){for(let e of Object.entries(this.obj))yield[F0(e[0],this._field.mapKey),Yh(this._field,e[1],this.check)]}[Symbol.iterator](){return this.entries()}get size(){return Object.keys(this.obj).length}*values(){for(let e of Object.values(this.obj))yield Yh(this._field,e,this.check)}forEach(e,t){for(let i of this.entries())e.call(t,i[1],i[0],this)}};function Jh(n,e){return $o(e)?p0(e.message)&&!n.oneof&&n.fieldKind=="message"?e.message.value:e.desc.typeName=="google.protobuf.Struct"&&n.parent.typeName!="google.protobuf.Value"?kl(e.message):e.message:e}function qh(n,e,t){return e!==void 0&&(Gn(n.message)&&!n.oneof&&n.fieldKind=="message"?e={$typeName:n.message.typeName,value:$h(n.message.fields[0],e)}:n.message.typeName=="google.protobuf.Struct"&&n.parent.typeName!="google.protobuf.Value"&&oi(e)&&(e=Ol(e))),new Vl(n.message,e,t)}function L0(n,e){return n.listKind=="message"?Jh(n,e):Qh(n,e)}function Xh(n,e,t){return n.listKind=="message"?qh(n,e,t):$h(n,e)}function IM(n,e){return n.mapKind=="message"?Jh(n,e):Qh(n,e)}function Yh(n,e,t){return n.mapKind=="message"?qh(n,e,t):e}function Gl(n){return typeof n=="string"||typeof n=="number"?n:String(n)}function F0(n,e){switch(e){case P.STRING:return n;case P.INT32:case P.FIXED32:case P.UINT32:case P.SFIXED32:case P.SINT32:{let t=Number.parseInt(n);if(Number.isFinite(t))return t;break}case P.BOOL:switch(n){case"true":return!0;case"false":return!1}break;case P.UINT64:case P.FIXED64:try{return je.uParse(n)}catch{}break;default:try{return je.parse(n)}catch{}break}return n}function $h(n,e){switch(n.scalar){case P.INT64:case P.SFIXED64:case P.SINT64:"longAsString"in n&&n.longAsString&&typeof e=="string"&&(e=je.parse(e));break;case P.FIXED64:case P.UINT64:"longAsString"in n&&n.longAsString&&typeof e=="string"&&(e=je.uParse(e));break}return e}function Qh(n,e){switch(n.scalar){case P.INT64:case P.SFIXED64:case P.SINT64:"longAsString"in n&&n.longAsString?e=String(e):(typeof e=="string"||typeof e=="number")&&(e=je.parse(e));break;case P.FIXED64:case P.UINT64:"longAsString"in n&&n.longAsString?e=String(e):(typeof e=="string"||typeof e=="number")&&(e=je.uParse(e));break}return e}var U0=Uint8Array.prototype.setFromBase64;function Ts(n){let e=n.length,t=e-(e+3>>2);(e&3)==0&&n[e-1]=="="&&(t-=n[e-2]=="="?2:1);let i=new Uint8Array(t),r=-1;if(U0)try{let s=U0.call(i,n);s.read==e&&(r=s.written)}catch{}return r<0&&(r=CM(i,n)),r==t?i:i.subarray(0,r)}function CM(n,e){let t=PM(),i=0,r=0,s,o=0;for(let a=0;a<e.length;a++){if(s=t[e.charCodeAt(a)],s===void 0)switch(e[a]){case"=":r=0;case`
`:case"\r":case"	":case" ":continue;default:throw Error("invalid base64 string")}switch(r){case 0:o=s,r=1;break;case 1:n[i++]=o<<2|(s&48)>>4,o=s,r=2;break;case 2:n[i++]=(o&15)<<4|(s&60)>>2,o=s,r=3;break;case 3:n[i++]=(o&3)<<6|s,r=0;break}}if(r==1)throw Error("invalid base64 string");return i}var B0=Uint8Array.prototype.toBase64,NM={std:{alphabet:"base64",omitPadding:!1},std_raw:{alphabet:"base64",omitPadding:!0},url:{alphabet:"base64url",omitPadding:!0}};function jh(n,e="std"){if(B0)return B0.call(n,NM[e]);let t=k0(e),i=e=="std",r="",s=0,o,a=0;for(let l=0;l<n.length;l++)switch(o=n[l],s){case 0:r+=t[o>>2],a=(o&3)<<4,s=1;break;case 1:r+=t[a|o>>4],a=(o&15)<<2,s=2;break;case 2:r+=t[a|o>>6],r+=t[o&63],s=0;break}return s&&(r+=t[a],i&&(r+="=",s==1&&(r+="="))),r}var zl,O0,ws;function k0(n){return zl||(zl="ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/".split(""),O0=zl.slice(0,-2).concat("-","_")),n=="url"?O0:zl}function PM(){if(!ws){ws=[];let n=k0("std");for(let e=0;e<n.length;e++)ws[n[e].charCodeAt(0)]=e;ws[45]=n.indexOf("+"),ws[95]=n.indexOf("/")}return ws}function Wi(n){let e=!1,t=[];for(let i=0;i<n.length;i++){let r=n.charAt(i);switch(r){case"_":e=!0;break;case"0":case"1":case"2":case"3":case"4":case"5":case"6":case"7":case"8":case"9":t.push(r),e=!1;break;default:e&&(e=!1,r=r.toUpperCase()),t.push(r);break}}return t.join("")}function Wl(n){return n.replace(/[A-Z]/g,e=>"_"+e.toLowerCase())}var LM=new Set(["constructor","toString","toJSON","valueOf"]);function Rs(n){return LM.has(n)?n+"$":n}function na(n){for(let e of n.field)Jr(e,"jsonName")||(e.jsonName=Wi(e.name));n.nestedType.forEach(na)}function G0(n,e){let t=n.values.find(i=>i.name===e);if(!t)throw new Error(`cannot parse ${n} default value: ${e}`);return t.number}function V0(n,e){switch(n){case P.STRING:return e;case P.BYTES:{let t=FM(e);if(t===!1)throw new Error(`cannot parse ${P[n]} default value: ${e}`);return t}case P.INT64:case P.SFIXED64:case P.SINT64:return je.parse(e);case P.UINT64:case P.FIXED64:return je.uParse(e);case P.DOUBLE:case P.FLOAT:switch(e){case"inf":return Number.POSITIVE_INFINITY;case"-inf":return Number.NEGATIVE_INFINITY;case"nan":return Number.NaN;default:return parseFloat(e)}case P.BOOL:return e==="true";case P.INT32:case P.UINT32:case P.SINT32:case P.FIXED32:case P.SFIXED32:return parseInt(e,10)}}function FM(n){let e=[],t={tail:n,c:"",next(){return this.tail.length==0?!1:(this.c=this.tail[0],this.tail=this.tail.substring(1),!0)},take(i){if(this.tail.length>=i){let r=this.tail.substring(0,i);return this.tail=this.tail.substring(i),r}return!1}};for(;t.next();)switch(t.c){case"\\":if(t.next())switch(t.c){case"\\":e.push(t.c.charCodeAt(0));break;case"b":e.push(8);break;case"f":e.push(12);break;case"n":e.push(10);break;case"r":e.push(13);break;case"t":e.push(9);break;case"v":e.push(11);break;case"0":case"1":case"2":case"3":case"4":case"5":case"6":case"7":{let i=t.c,r=t.take(2);if(r===!1)return!1;let s=parseInt(i+r,8);if(Number.isNaN(s))return!1;e.push(s);break}case"x":{let i=t.c,r=t.take(2);if(r===!1)return!1;let s=parseInt(i+r,16);if(Number.isNaN(s))return!1;e.push(s);break}case"u":{let i=t.c,r=t.take(4);if(r===!1)return!1;let s=parseInt(i+r,16);if(Number.isNaN(s))return!1;let o=new Uint8Array(4);new DataView(o.buffer).setInt32(0,s,!0),e.push(o[0],o[1],o[2],o[3]);break}case"U":{let i=t.c,r=t.take(8);if(r===!1)return!1;let s=je.uEnc(i+r),o=new Uint8Array(8),a=new DataView(o.buffer);a.setInt32(0,s.lo,!0),a.setInt32(4,s.hi,!0),e.push(o[0],o[1],o[2],o[3],o[4],o[5],o[6],o[7]);break}}break;default:e.push(t.c.charCodeAt(0))}return new Uint8Array(e)}function*Hl(n){switch(n.kind){case"file":for(let e of n.messages)yield e,yield*Hl(e);yield*n.enums,yield*n.services,yield*n.extensions;break;case"message":for(let e of n.nestedMessages)yield e,yield*Hl(e);yield*n.nestedEnums,yield*n.nestedExtensions;break}}function Xl(n,e){return DM([n,e])}function DM(n,e){let t=UM();if(!n.length)return t;if("$typeName"in n[0]&&n[0].$typeName=="google.protobuf.FileDescriptorSet"){for(let i of n[0].file)e?.(i),X0(i,t);return t}if("$typeName"in n[0]){let o=function(a){let l=[];for(let c of a.dependency){if(t.getFile(c)!=null||s.has(c))continue;let u=r(c);if(!u)throw new Error(`Unable to resolve ${c}, imported by ${a.name}`);"kind"in u?t.addFile(u,!1,!0):(s.add(u.name),l.push(u))}return l.concat(...l.map(o))},i=n[0],r=n[1],s=new Set;for(let a of[i,...o(i)].reverse())e?.(a),X0(a,t)}else for(let i of n)for(let r of i.files)t.addFile(r);return t}function UM(){let n=new Map,e=new Map,t=new Map;return{kind:"registry",types:n,extendees:e,[Symbol.iterator](){return n.values()},get files(){return t.values()},addFile(i,r,s){if(t.set(i.proto.name,i),!r)for(let o of Hl(i))this.add(o);if(s)for(let o of i.dependencies)this.addFile(o,r,s)},add(i){if(i.kind=="extension"){let r=e.get(i.extendee.typeName);r||e.set(i.extendee.typeName,r=new Map),r.set(i.number,i)}n.set(i.typeName,i)},get(i){return n.get(i)},getFile(i){return t.get(i)},getMessage(i){let r=n.get(i);return r?.kind=="message"?r:void 0},getEnum(i){let r=n.get(i);return r?.kind=="enum"?r:void 0},getExtension(i){let r=n.get(i);return r?.kind=="extension"?r:void 0},getExtensionFor(i,r){var s;return(s=e.get(i.typeName))===null||s===void 0?void 0:s.get(r)},getService(i){let r=n.get(i);return r?.kind=="service"?r:void 0}}}var BM=998,OM=999,kM=9999,GM=9,ra=10,ia=11,VM=12,z0=14,sf=3,zM=2,W0=1,WM=0,ef=1,H0=2,HM=3,XM=1,YM=2,ZM=1,KM=2;var JM=1002,Z0={998:{fieldPresence:1,enumType:2,repeatedFieldEncoding:2,utf8Validation:3,messageEncoding:1,jsonFormat:2,enforceNamingStyle:2,defaultSymbolVisibility:1,enforceProtoLimits:1},999:{fieldPresence:2,enumType:1,repeatedFieldEncoding:1,utf8Validation:2,messageEncoding:1,jsonFormat:1,enforceNamingStyle:2,defaultSymbolVisibility:1,enforceProtoLimits:1},1e3:{fieldPresence:1,enumType:1,repeatedFieldEncoding:1,utf8Validation:2,messageEncoding:1,jsonFormat:1,enforceNamingStyle:2,defaultSymbolVisibility:1,enforceProtoLimits:1},1001:{fieldPresence:1,enumType:1,repeatedFieldEncoding:1,utf8Validation:2,messageEncoding:1,jsonFormat:1,enforceNamingStyle:1,defaultSymbolVisibility:2,enforceProtoLimits:1},1002:{fieldPresence:1,enumType:1,repeatedFieldEncoding:1,utf8Validation:2,messageEncoding:1,jsonFormat:1,enforceNamingStyle:3,defaultSymbolVisibility:4,enforceProtoLimits:2}};function X0(n,e){var t,i;let r={kind:"file",proto:n,deprecated:(i=(t=n.options)===null||t===void 0?void 0:t.deprecated)!==null&&i!==void 0?i:!1,edition:jM(n),name:n.name.replace(/\.proto$/,""),dependencies:eE(n,e),enums:[],messages:[],extensions:[],services:[],toString(){return`file ${n.name}`}},s=new Map,o={get(a){return s.get(a)},add(a){var l;ai(((l=a.proto.options)===null||l===void 0?void 0:l.mapEntry)===!0),s.set(a.typeName,a)}};for(let a of n.enumType)K0(a,r,void 0,e);for(let a of n.messageType)J0(a,r,void 0,e,o);for(let a of n.service)qM(a,r,e);tf(r,e);for(let a of s.values())nf(a,e,o);for(let a of r.messages)nf(a,e,o),tf(a,e);e.addFile(r,!0)}function tf(n,e){switch(n.kind){case"file":for(let t of n.proto.extension){let i=rf(t,n,e);n.extensions.push(i),e.add(i)}break;case"message":for(let t of n.proto.extension){let i=rf(t,n,e);n.nestedExtensions.push(i),e.add(i)}for(let t of n.nestedMessages)tf(t,e);break}}function nf(n,e,t){let i=n.proto.oneofDecl.map(s=>QM(s,n)),r=new Set;for(let s of n.proto.field){let o=rE(s,i),a=rf(s,n,e,o,t);n.fields.push(a),n.field[a.localName]=a,o===void 0?n.members.push(a):(o.fields.push(a),r.has(o)||(r.add(o),n.members.push(o)))}for(let s of i.filter(o=>r.has(o)))n.oneofs.push(s);for(let s of n.nestedMessages)nf(s,e,t)}function K0(n,e,t,i){var r,s,o,a,l,c,u,f,h;let d=tE(n.name,n.value),p={kind:"enum",proto:n,deprecated:(s=(r=n.options)===null||r===void 0?void 0:r.deprecated)!==null&&s!==void 0?s:!1,file:e,parent:t,open:!0,name:n.name,typeName:Yl(n,t,e),value:{},values:[],sharedPrefix:d,toString(){return`enum ${this.typeName}`}};p.open=lE(p),i.add(p);for(let _ of n.value){let m=_.name,v={kind:"enum_value",proto:_,deprecated:(a=(o=_.options)===null||o===void 0?void 0:o.deprecated)!==null&&a!==void 0?a:!1,parent:p,name:m,localName:Rs(d==null?m:m.substring(d.length)),number:_.number,jsonName:(l=nE(_))!==null&&l!==void 0?l:m,toString(){return`enum value ${p.typeName}.${m}`}};p.values.push(v),(c=(f=p.value)[h=_.number])!==null&&c!==void 0||(f[h]=v)}((u=t?.nestedEnums)!==null&&u!==void 0?u:e.enums).push(p)}function J0(n,e,t,i,r){var s,o,a,l;let c={kind:"message",proto:n,deprecated:(o=(s=n.options)===null||s===void 0?void 0:s.deprecated)!==null&&o!==void 0?o:!1,file:e,parent:t,name:n.name,typeName:Yl(n,t,e),fields:[],field:{},oneofs:[],members:[],nestedEnums:[],nestedMessages:[],nestedExtensions:[],toString(){return`message ${this.typeName}`}};((a=n.options)===null||a===void 0?void 0:a.mapEntry)===!0?r.add(c):(((l=t?.nestedMessages)!==null&&l!==void 0?l:e.messages).push(c),i.add(c));for(let u of n.enumType)K0(u,e,c,i);for(let u of n.nestedType)J0(u,e,c,i,r)}function qM(n,e,t){var i,r;let s={kind:"service",proto:n,deprecated:(r=(i=n.options)===null||i===void 0?void 0:i.deprecated)!==null&&r!==void 0?r:!1,file:e,name:n.name,typeName:Yl(n,void 0,e),methods:[],method:{},toString(){return`service ${this.typeName}`}};e.services.push(s),t.add(s);for(let o of n.method){let a=$M(o,s,t);s.methods.push(a),s.method[a.localName]=a}}function $M(n,e,t){var i,r,s,o;let a;n.clientStreaming&&n.serverStreaming?a="bidi_streaming":n.clientStreaming?a="client_streaming":n.serverStreaming?a="server_streaming":a="unary";let l=t.getMessage(Hi(n.inputType)),c=t.getMessage(Hi(n.outputType));ai(l,`invalid MethodDescriptorProto: input_type ${n.inputType} not found`),ai(c,`invalid MethodDescriptorProto: output_type ${n.inputType} not found`);let u=n.name;return{kind:"rpc",proto:n,deprecated:(r=(i=n.options)===null||i===void 0?void 0:i.deprecated)!==null&&r!==void 0?r:!1,parent:e,name:u,localName:Rs(u.length?Rs(u[0].toLowerCase()+u.substring(1)):u),methodKind:a,input:l,output:c,idempotency:(o=(s=n.options)===null||s===void 0?void 0:s.idempotencyLevel)!==null&&o!==void 0?o:WM,toString(){return`rpc ${e.typeName}.${u}`}}}function QM(n,e){return{kind:"oneof",proto:n,deprecated:!1,parent:e,fields:[],name:n.name,localName:Rs(Wi(n.name)),toString(){return`oneof ${e.typeName}.${this.name}`}}}function rf(n,e,t,i,r){var s,o,a;let l=r===void 0,c={kind:"field",proto:n,deprecated:(o=(s=n.options)===null||s===void 0?void 0:s.deprecated)!==null&&o!==void 0?o:!1,name:n.name,number:n.number,scalar:void 0,message:void 0,enum:void 0,presence:sE(n,i,l,e),utf8Validation:cE(n,e),listKind:void 0,mapKind:void 0,mapKey:void 0,delimitedEncoding:void 0,packed:void 0,longAsString:!1,getDefaultValue:void 0},u;if(l){let p=e.kind=="file"?e:e.file,_=e.kind=="file"?void 0:e,m=Yl(n,_,p);c.kind="extension",c.file=p,c.parent=_,c.oneof=void 0,c.typeName=m,c.jsonName=`[${m}]`,u=()=>`extension ${m}`;let v=t.getMessage(Hi(n.extendee));ai(v,`invalid FieldDescriptorProto: extendee ${n.extendee} not found`),c.extendee=v}else{let p=e;ai(p.kind=="message"),c.parent=p,c.oneof=i,c.localName=i?Wi(n.name):Rs(Wi(n.name)),c.jsonName=n.jsonName,u=()=>`field ${p.typeName}.${n.name}`}Object.defineProperty(c,"toString",{value:u,writable:!0,enumerable:!0,configurable:!0});let f=n.label,h=n.type,d=(a=n.options)===null||a===void 0?void 0:a.jstype;if(f===sf){let p=h==ia?r?.get(Hi(n.typeName)):void 0;if(p){c.fieldKind="map";let{key:_,value:m}=aE(p);return c.mapKey=_.scalar,c.mapKind=m.fieldKind,c.message=m.message,c.delimitedEncoding=!1,c.enum=m.enum,c.scalar=m.scalar,c}switch(c.fieldKind="list",h){case ia:case ra:c.listKind="message",c.message=t.getMessage(Hi(n.typeName)),ai(c.message),c.delimitedEncoding=Y0(n,e);break;case z0:c.listKind="enum",c.enum=t.getEnum(Hi(n.typeName)),ai(c.enum);break;default:c.listKind="scalar",c.scalar=h,c.longAsString=d==W0;break}return c.packed=oE(n,e),c}switch(h){case ia:case ra:c.fieldKind="message",c.message=t.getMessage(Hi(n.typeName)),ai(c.message,`invalid FieldDescriptorProto: type_name ${n.typeName} not found`),c.delimitedEncoding=Y0(n,e),c.getDefaultValue=()=>{};break;case z0:{let p=t.getEnum(Hi(n.typeName));ai(p!==void 0,`invalid FieldDescriptorProto: type_name ${n.typeName} not found`),c.fieldKind="enum",c.enum=t.getEnum(Hi(n.typeName)),c.getDefaultValue=()=>Jr(n,"defaultValue")?G0(p,n.defaultValue):void 0;break}default:{c.fieldKind="scalar",c.scalar=h,c.longAsString=d==W0,c.getDefaultValue=()=>Jr(n,"defaultValue")?V0(h,n.defaultValue):void 0;break}}return c}function jM(n){switch(n.syntax){case"":case"proto2":return BM;case"proto3":return OM;case"editions":if(n.edition===kM)return JM;if(n.edition in Z0)return n.edition;throw new Error(`${n.name}: unsupported edition`);default:throw new Error(`${n.name}: unsupported syntax "${n.syntax}"`)}}function eE(n,e){return n.dependency.map(t=>{let i=e.getFile(t);if(!i)throw new Error(`Cannot find ${t}, imported by ${n.name}`);return i})}function tE(n,e){let t=iE(n)+"_";for(let i of e){if(!i.name.toLowerCase().startsWith(t))return;let r=i.name.substring(t.length);if(r.length==0||/^\d/.test(r))return}return t}function nE(n){var e,t;let s;for(let o of(t=(e=n.options)===null||e===void 0?void 0:e.$unknown)!==null&&t!==void 0?t:[]){if(o.no!==998||o.wireType!==pt.LengthDelimited)continue;let a=new Mi(new Mi(o.data).bytes());for(;a.pos<a.len;){let[l,c]=a.tag();l===1&&c===pt.LengthDelimited?s=a.string():a.skip(c,l)}}return s}function iE(n){return(n.substring(0,1)+n.substring(1).replace(/[A-Z]/g,e=>"_"+e)).toLowerCase()}function Yl(n,e,t){let i;return e?i=`${e.typeName}.${n.name}`:t.proto.package.length>0?i=`${t.proto.package}.${n.name}`:i=`${n.name}`,i}function Hi(n){return n.startsWith(".")?n.substring(1):n}function rE(n,e){if(!Jr(n,"oneofIndex")||n.proto3Optional)return;let t=e[n.oneofIndex];return ai(t,`invalid FieldDescriptorProto: oneof #${n.oneofIndex} for field #${n.number} not found`),t}function sE(n,e,t,i){if(n.label==zM)return HM;if(n.label==sf)return H0;if(e||n.proto3Optional||t)return ef;let r=qr("fieldPresence",{proto:n,parent:i});return r==H0&&(n.type==ia||n.type==ra)?ef:r}function oE(n,e){if(n.label!=sf)return!1;switch(n.type){case GM:case VM:case ra:case ia:return!1}let t=n.options;return t&&Jr(t,"packed")?t.packed:XM==qr("repeatedFieldEncoding",{proto:n,parent:e})}function aE(n){let e=n.fields.find(i=>i.number===1),t=n.fields.find(i=>i.number===2);return ai(e&&e.fieldKind=="scalar"&&e.scalar!=P.BYTES&&e.scalar!=P.FLOAT&&e.scalar!=P.DOUBLE&&t&&t.fieldKind!="list"&&t.fieldKind!="map"),{key:e,value:t}}function lE(n){var e;return ZM==qr("enumType",{proto:n.proto,parent:(e=n.parent)!==null&&e!==void 0?e:n.file})}function Y0(n,e){return n.type==ra?!0:YM==qr("messageEncoding",{proto:n,parent:e})}function cE(n,e){return KM==qr("utf8Validation",{proto:n,parent:e})}function qr(n,e){var t,i;let r=(t=e.proto.options)===null||t===void 0?void 0:t.features;if(r){let s=r[n];if(s!=0)return s}if("kind"in e){if(e.kind=="message")return qr(n,(i=e.parent)!==null&&i!==void 0?i:e.file);let s=Z0[e.edition];if(!s)throw new Error(`feature default for edition ${e.edition} not found`);return s[n]}return qr(n,e.parent)}function ai(n,e){if(!n)throw new Error(e)}function q0(n){let e=uE(n);return e.messageType.forEach(na),Xl(e,()=>{}).getFile(e.name)}function uE(n){return Object.assign(Object.create({syntax:"",edition:0}),Object.assign(Object.assign({$typeName:"google.protobuf.FileDescriptorProto",dependency:[],publicDependency:[],weakDependency:[],optionDependency:[],service:[],extension:[]},n),{messageType:n.messageType.map($0),enumType:n.enumType.map(Q0)}))}function $0(n){var e,t,i,r,s,o,a,l;return Object.assign(Object.create({visibility:0}),{$typeName:"google.protobuf.DescriptorProto",name:n.name,field:(t=(e=n.field)===null||e===void 0?void 0:e.map(dE))!==null&&t!==void 0?t:[],extension:[],nestedType:(r=(i=n.nestedType)===null||i===void 0?void 0:i.map($0))!==null&&r!==void 0?r:[],enumType:(o=(s=n.enumType)===null||s===void 0?void 0:s.map(Q0))!==null&&o!==void 0?o:[],extensionRange:(l=(a=n.extensionRange)===null||a===void 0?void 0:a.map(u=>Object.assign({$typeName:"google.protobuf.DescriptorProto.ExtensionRange"},u)))!==null&&l!==void 0?l:[],oneofDecl:[],reservedRange:[],reservedName:[]})}function dE(n){return Object.assign(Object.create({label:1,typeName:"",extendee:"",defaultValue:"",oneofIndex:0,jsonName:"",proto3Optional:!1}),Object.assign(Object.assign({$typeName:"google.protobuf.FieldDescriptorProto"},n),{options:n.options?hE(n.options):void 0}))}function hE(n){var e,t,i;return Object.assign(Object.create({ctype:0,packed:!1,jstype:0,lazy:!1,unverifiedLazy:!1,deprecated:!1,weak:!1,debugRedact:!1,retention:0}),Object.assign(Object.assign({$typeName:"google.protobuf.FieldOptions"},n),{targets:(e=n.targets)!==null&&e!==void 0?e:[],editionDefaults:(i=(t=n.editionDefaults)===null||t===void 0?void 0:t.map(s=>Object.assign({$typeName:"google.protobuf.FieldOptions.EditionDefault"},s)))!==null&&i!==void 0?i:[],uninterpretedOption:[]}))}function Q0(n){return Object.assign(Object.create({visibility:0}),{$typeName:"google.protobuf.EnumDescriptorProto",name:n.name,reservedName:[],reservedRange:[],value:n.value.map(t=>Object.assign({$typeName:"google.protobuf.EnumValueDescriptorProto"},t))})}function Ut(n,e,...t){return t.reduce((i,r)=>i.nestedMessages[r],n.messages[e])}var fE=q0({name:"google/protobuf/descriptor.proto",package:"google.protobuf",messageType:[{name:"FileDescriptorSet",field:[{name:"file",number:1,type:11,label:3,typeName:".google.protobuf.FileDescriptorProto"}],extensionRange:[{start:536e6,end:536000001}]},{name:"FileDescriptorProto",field:[{name:"name",number:1,type:9,label:1},{name:"package",number:2,type:9,label:1},{name:"dependency",number:3,type:9,label:3},{name:"public_dependency",number:10,type:5,label:3},{name:"weak_dependency",number:11,type:5,label:3},{name:"option_dependency",number:15,type:9,label:3},{name:"message_type",number:4,type:11,label:3,typeName:".google.protobuf.DescriptorProto"},{name:"enum_type",number:5,type:11,label:3,typeName:".google.protobuf.EnumDescriptorProto"},{name:"service",number:6,type:11,label:3,typeName:".google.protobuf.ServiceDescriptorProto"},{name:"extension",number:7,type:11,label:3,typeName:".google.protobuf.FieldDescriptorProto"},{name:"options",number:8,type:11,label:1,typeName:".google.protobuf.FileOptions"},{name:"source_code_info",number:9,type:11,label:1,typeName:".google.protobuf.SourceCodeInfo"},{name:"syntax",number:12,type:9,label:1},{name:"edition",number:14,type:14,label:1,typeName:".google.protobuf.Edition"}]},{name:"DescriptorProto",field:[{name:"name",number:1,type:9,label:1},{name:"field",number:2,type:11,label:3,typeName:".google.protobuf.FieldDescriptorProto"},{name:"extension",number:6,type:11,label:3,typeName:".google.protobuf.FieldDescriptorProto"},{name:"nested_type",number:3,type:11,label:3,typeName:".google.protobuf.DescriptorProto"},{name:"enum_type",number:4,type:11,label:3,typeName:".google.protobuf.EnumDescriptorProto"},{name:"extension_range",number:5,type:11,label:3,typeName:".google.protobuf.DescriptorProto.ExtensionRange"},{name:"oneof_decl",number:8,type:11,label:3,typeName:".google.protobuf.OneofDescriptorProto"},{name:"options",number:7,type:11,label:1,typeName:".google.protobuf.MessageOptions"},{name:"reserved_range",number:9,type:11,label:3,typeName:".google.protobuf.DescriptorProto.ReservedRange"},{name:"reserved_name",number:10,type:9,label:3},{name:"visibility",number:11,type:14,label:1,typeName:".google.protobuf.SymbolVisibility"}],nestedType:[{name:"ExtensionRange",field:[{name:"start",number:1,type:5,label:1},{name:"end",number:2,type:5,label:1},{name:"options",number:3,type:11,label:1,typeName:".google.protobuf.ExtensionRangeOptions"}]},{name:"ReservedRange",field:[{name:"start",number:1,type:5,label:1},{name:"end",number:2,type:5,label:1}]}]},{name:"ExtensionRangeOptions",field:[{name:"uninterpreted_option",number:999,type:11,label:3,typeName:".google.protobuf.UninterpretedOption"},{name:"declaration",number:2,type:11,label:3,typeName:".google.protobuf.ExtensionRangeOptions.Declaration",options:{retention:2}},{name:"features",number:50,type:11,label:1,typeName:".google.protobuf.FeatureSet"},{name:"verification",number:3,type:14,label:1,typeName:".google.protobuf.ExtensionRangeOptions.VerificationState",defaultValue:"UNVERIFIED",options:{retention:2}}],nestedType:[{name:"Declaration",field:[{name:"number",number:1,type:5,label:1},{name:"full_name",number:2,type:9,label:1},{name:"type",number:3,type:9,label:1},{name:"reserved",number:5,type:8,label:1},{name:"repeated",number:6,type:8,label:1}]}],enumType:[{name:"VerificationState",value:[{name:"DECLARATION",number:0},{name:"UNVERIFIED",number:1}]}],extensionRange:[{start:990,end:999},{start:1e3,end:536870912}]},{name:"FieldDescriptorProto",field:[{name:"name",number:1,type:9,label:1},{name:"number",number:3,type:5,label:1},{name:"label",number:4,type:14,label:1,typeName:".google.protobuf.FieldDescriptorProto.Label"},{name:"type",number:5,type:14,label:1,typeName:".google.protobuf.FieldDescriptorProto.Type"},{name:"type_name",number:6,type:9,label:1},{name:"extendee",number:2,type:9,label:1},{name:"default_value",number:7,type:9,label:1},{name:"oneof_index",number:9,type:5,label:1},{name:"json_name",number:10,type:9,label:1},{name:"options",number:8,type:11,label:1,typeName:".google.protobuf.FieldOptions"},{name:"proto3_optional",number:17,type:8,label:1}],enumType:[{name:"Type",value:[{name:"TYPE_DOUBLE",number:1},{name:"TYPE_FLOAT",number:2},{name:"TYPE_INT64",number:3},{name:"TYPE_UINT64",number:4},{name:"TYPE_INT32",number:5},{name:"TYPE_FIXED64",number:6},{name:"TYPE_FIXED32",number:7},{name:"TYPE_BOOL",number:8},{name:"TYPE_STRING",number:9},{name:"TYPE_GROUP",number:10},{name:"TYPE_MESSAGE",number:11},{name:"TYPE_BYTES",number:12},{name:"TYPE_UINT32",number:13},{name:"TYPE_ENUM",number:14},{name:"TYPE_SFIXED32",number:15},{name:"TYPE_SFIXED64",number:16},{name:"TYPE_SINT32",number:17},{name:"TYPE_SINT64",number:18}]},{name:"Label",value:[{name:"LABEL_OPTIONAL",number:1},{name:"LABEL_REPEATED",number:3},{name:"LABEL_REQUIRED",number:2}]}]},{name:"OneofDescriptorProto",field:[{name:"name",number:1,type:9,label:1},{name:"options",number:2,type:11,label:1,typeName:".google.protobuf.OneofOptions"}]},{name:"EnumDescriptorProto",field:[{name:"name",number:1,type:9,label:1},{name:"value",number:2,type:11,label:3,typeName:".google.protobuf.EnumValueDescriptorProto"},{name:"options",number:3,type:11,label:1,typeName:".google.protobuf.EnumOptions"},{name:"reserved_range",number:4,type:11,label:3,typeName:".google.protobuf.EnumDescriptorProto.EnumReservedRange"},{name:"reserved_name",number:5,type:9,label:3},{name:"visibility",number:6,type:14,label:1,typeName:".google.protobuf.SymbolVisibility"}],nestedType:[{name:"EnumReservedRange",field:[{name:"start",number:1,type:5,label:1},{name:"end",number:2,type:5,label:1}]}]},{name:"EnumValueDescriptorProto",field:[{name:"name",number:1,type:9,label:1},{name:"number",number:2,type:5,label:1},{name:"options",number:3,type:11,label:1,typeName:".google.protobuf.EnumValueOptions"}]},{name:"ServiceDescriptorProto",field:[{name:"name",number:1,type:9,label:1},{name:"method",number:2,type:11,label:3,typeName:".google.protobuf.MethodDescriptorProto"},{name:"options",number:3,type:11,label:1,typeName:".google.protobuf.ServiceOptions"}]},{name:"MethodDescriptorProto",field:[{name:"name",number:1,type:9,label:1},{name:"input_type",number:2,type:9,label:1},{name:"output_type",number:3,type:9,label:1},{name:"options",number:4,type:11,label:1,typeName:".google.protobuf.MethodOptions"},{name:"client_streaming",number:5,type:8,label:1,defaultValue:"false"},{name:"server_streaming",number:6,type:8,label:1,defaultValue:"false"}]},{name:"FileOptions",field:[{name:"java_package",number:1,type:9,label:1},{name:"java_outer_classname",number:8,type:9,label:1},{name:"java_multiple_files",number:10,type:8,label:1,defaultValue:"false",options:{}},{name:"java_generate_equals_and_hash",number:20,type:8,label:1,options:{deprecated:!0}},{name:"java_string_check_utf8",number:27,type:8,label:1,defaultValue:"false"},{name:"optimize_for",number:9,type:14,label:1,typeName:".google.protobuf.FileOptions.OptimizeMode",defaultValue:"SPEED"},{name:"go_package",number:11,type:9,label:1},{name:"cc_generic_services",number:16,type:8,label:1,defaultValue:"false"},{name:"java_generic_services",number:17,type:8,label:1,defaultValue:"false"},{name:"py_generic_services",number:18,type:8,label:1,defaultValue:"false"},{name:"deprecated",number:23,type:8,label:1,defaultValue:"false"},{name:"cc_enable_arenas",number:31,type:8,label:1,defaultValue:"true",options:{}},{name:"objc_class_prefix",number:36,type:9,label:1},{name:"csharp_namespace",number:37,type:9,label:1},{name:"swift_prefix",number:39,type:9,label:1},{name:"php_class_prefix",number:40,type:9,label:1},{name:"php_namespace",number:41,type:9,label:1},{name:"php_metadata_namespace",number:44,type:9,label:1},{name:"ruby_package",number:45,type:9,label:1},{name:"features",number:50,type:11,label:1,typeName:".google.protobuf.FeatureSet"},{name:"uninterpreted_option",number:999,type:11,label:3,typeName:".google.protobuf.UninterpretedOption"}],enumType:[{name:"OptimizeMode",value:[{name:"SPEED",number:1},{name:"CODE_SIZE",number:2},{name:"LITE_RUNTIME",number:3}]}],extensionRange:[{start:990,end:999},{start:1e3,end:536870912}]},{name:"MessageOptions",field:[{name:"message_set_wire_format",number:1,type:8,label:1,defaultValue:"false"},{name:"no_standard_descriptor_accessor",number:2,type:8,label:1,defaultValue:"false"},{name:"deprecated",number:3,type:8,label:1,defaultValue:"false"},{name:"map_entry",number:7,type:8,label:1},{name:"deprecated_legacy_json_field_conflicts",number:11,type:8,label:1,options:{deprecated:!0}},{name:"features",number:12,type:11,label:1,typeName:".google.protobuf.FeatureSet"},{name:"uninterpreted_option",number:999,type:11,label:3,typeName:".google.protobuf.UninterpretedOption"}],extensionRange:[{start:990,end:999},{start:1e3,end:536870912}]},{name:"FieldOptions",field:[{name:"ctype",number:1,type:14,label:1,typeName:".google.protobuf.FieldOptions.CType",defaultValue:"STRING"},{name:"packed",number:2,type:8,label:1},{name:"jstype",number:6,type:14,label:1,typeName:".google.protobuf.FieldOptions.JSType",defaultValue:"JS_NORMAL"},{name:"lazy",number:5,type:8,label:1,defaultValue:"false"},{name:"unverified_lazy",number:15,type:8,label:1,defaultValue:"false"},{name:"deprecated",number:3,type:8,label:1,defaultValue:"false"},{name:"weak",number:10,type:8,label:1,defaultValue:"false",options:{deprecated:!0}},{name:"debug_redact",number:16,type:8,label:1,defaultValue:"false"},{name:"retention",number:17,type:14,label:1,typeName:".google.protobuf.FieldOptions.OptionRetention"},{name:"targets",number:19,type:14,label:3,typeName:".google.protobuf.FieldOptions.OptionTargetType"},{name:"edition_defaults",number:20,type:11,label:3,typeName:".google.protobuf.FieldOptions.EditionDefault"},{name:"features",number:21,type:11,label:1,typeName:".google.protobuf.FeatureSet"},{name:"feature_support",number:22,type:11,label:1,typeName:".google.protobuf.FieldOptions.FeatureSupport"},{name:"uninterpreted_option",number:999,type:11,label:3,typeName:".google.protobuf.UninterpretedOption"}],nestedType:[{name:"EditionDefault",field:[{name:"edition",number:3,type:14,label:1,typeName:".google.protobuf.Edition"},{name:"value",number:2,type:9,label:1}]},{name:"FeatureSupport",field:[{name:"edition_introduced",number:1,type:14,label:1,typeName:".google.protobuf.Edition"},{name:"edition_deprecated",number:2,type:14,label:1,typeName:".google.protobuf.Edition"},{name:"deprecation_warning",number:3,type:9,label:1},{name:"edition_removed",number:4,type:14,label:1,typeName:".google.protobuf.Edition"},{name:"removal_error",number:5,type:9,label:1}]}],enumType:[{name:"CType",value:[{name:"STRING",number:0},{name:"CORD",number:1},{name:"STRING_PIECE",number:2}]},{name:"JSType",value:[{name:"JS_NORMAL",number:0},{name:"JS_STRING",number:1},{name:"JS_NUMBER",number:2}]},{name:"OptionRetention",value:[{name:"RETENTION_UNKNOWN",number:0},{name:"RETENTION_RUNTIME",number:1},{name:"RETENTION_SOURCE",number:2}]},{name:"OptionTargetType",value:[{name:"TARGET_TYPE_UNKNOWN",number:0},{name:"TARGET_TYPE_FILE",number:1},{name:"TARGET_TYPE_EXTENSION_RANGE",number:2},{name:"TARGET_TYPE_MESSAGE",number:3},{name:"TARGET_TYPE_FIELD",number:4},{name:"TARGET_TYPE_ONEOF",number:5},{name:"TARGET_TYPE_ENUM",number:6},{name:"TARGET_TYPE_ENUM_ENTRY",number:7},{name:"TARGET_TYPE_SERVICE",number:8},{name:"TARGET_TYPE_METHOD",number:9}]}],extensionRange:[{start:990,end:999},{start:1e3,end:536870912}]},{name:"OneofOptions",field:[{name:"features",number:1,type:11,label:1,typeName:".google.protobuf.FeatureSet"},{name:"uninterpreted_option",number:999,type:11,label:3,typeName:".google.protobuf.UninterpretedOption"}],extensionRange:[{start:990,end:999},{start:1e3,end:536870912}]},{name:"EnumOptions",field:[{name:"allow_alias",number:2,type:8,label:1},{name:"deprecated",number:3,type:8,label:1,defaultValue:"false"},{name:"deprecated_legacy_json_field_conflicts",number:6,type:8,label:1,options:{deprecated:!0}},{name:"features",number:7,type:11,label:1,typeName:".google.protobuf.FeatureSet"},{name:"uninterpreted_option",number:999,type:11,label:3,typeName:".google.protobuf.UninterpretedOption"}],extensionRange:[{start:990,end:999},{start:1e3,end:536870912}]},{name:"EnumValueOptions",field:[{name:"deprecated",number:1,type:8,label:1,defaultValue:"false"},{name:"features",number:2,type:11,label:1,typeName:".google.protobuf.FeatureSet"},{name:"debug_redact",number:3,type:8,label:1,defaultValue:"false"},{name:"feature_support",number:4,type:11,label:1,typeName:".google.protobuf.FieldOptions.FeatureSupport"},{name:"uninterpreted_option",number:999,type:11,label:3,typeName:".google.protobuf.UninterpretedOption"}],extensionRange:[{start:990,end:999},{start:1e3,end:536870912}]},{name:"ServiceOptions",field:[{name:"features",number:34,type:11,label:1,typeName:".google.protobuf.FeatureSet"},{name:"deprecated",number:33,type:8,label:1,defaultValue:"false"},{name:"uninterpreted_option",number:999,type:11,label:3,typeName:".google.protobuf.UninterpretedOption"}],extensionRange:[{start:990,end:999},{start:1e3,end:536870912}]},{name:"MethodOptions",field:[{name:"deprecated",number:33,type:8,label:1,defaultValue:"false"},{name:"idempotency_level",number:34,type:14,label:1,typeName:".google.protobuf.MethodOptions.IdempotencyLevel",defaultValue:"IDEMPOTENCY_UNKNOWN"},{name:"features",number:35,type:11,label:1,typeName:".google.protobuf.FeatureSet"},{name:"uninterpreted_option",number:999,type:11,label:3,typeName:".google.protobuf.UninterpretedOption"}],enumType:[{name:"IdempotencyLevel",value:[{name:"IDEMPOTENCY_UNKNOWN",number:0},{name:"NO_SIDE_EFFECTS",number:1},{name:"IDEMPOTENT",number:2}]}],extensionRange:[{start:990,end:999},{start:1e3,end:536870912}]},{name:"UninterpretedOption",field:[{name:"name",number:2,type:11,label:3,typeName:".google.protobuf.UninterpretedOption.NamePart"},{name:"identifier_value",number:3,type:9,label:1},{name:"positive_int_value",number:4,type:4,label:1},{name:"negative_int_value",number:5,type:3,label:1},{name:"double_value",number:6,type:1,label:1},{name:"string_value",number:7,type:12,label:1},{name:"aggregate_value",number:8,type:9,label:1}],nestedType:[{name:"NamePart",field:[{name:"name_part",number:1,type:9,label:2},{name:"is_extension",number:2,type:8,label:2}]}]},{name:"FeatureSet",field:[{name:"field_presence",number:1,type:14,label:1,typeName:".google.protobuf.FeatureSet.FieldPresence",options:{retention:1,targets:[4,1],editionDefaults:[{value:"EXPLICIT",edition:900},{value:"IMPLICIT",edition:999},{value:"EXPLICIT",edition:1e3}]}},{name:"enum_type",number:2,type:14,label:1,typeName:".google.protobuf.FeatureSet.EnumType",options:{retention:1,targets:[6,1],editionDefaults:[{value:"CLOSED",edition:900},{value:"OPEN",edition:999}]}},{name:"repeated_field_encoding",number:3,type:14,label:1,typeName:".google.protobuf.FeatureSet.RepeatedFieldEncoding",options:{retention:1,targets:[4,1],editionDefaults:[{value:"EXPANDED",edition:900},{value:"PACKED",edition:999}]}},{name:"utf8_validation",number:4,type:14,label:1,typeName:".google.protobuf.FeatureSet.Utf8Validation",options:{retention:1,targets:[4,1],editionDefaults:[{value:"NONE",edition:900},{value:"VERIFY",edition:999}]}},{name:"message_encoding",number:5,type:14,label:1,typeName:".google.protobuf.FeatureSet.MessageEncoding",options:{retention:1,targets:[4,1],editionDefaults:[{value:"LENGTH_PREFIXED",edition:900}]}},{name:"json_format",number:6,type:14,label:1,typeName:".google.protobuf.FeatureSet.JsonFormat",options:{retention:1,targets:[3,6,1],editionDefaults:[{value:"LEGACY_BEST_EFFORT",edition:900},{value:"ALLOW",edition:999}]}},{name:"enforce_naming_style",number:7,type:14,label:1,typeName:".google.protobuf.FeatureSet.EnforceNamingStyle",options:{retention:2,targets:[1,2,3,4,5,6,7,8,9],editionDefaults:[{value:"STYLE_LEGACY",edition:900},{value:"STYLE2024",edition:1001},{value:"STYLE2026",edition:1002}]}},{name:"default_symbol_visibility",number:8,type:14,label:1,typeName:".google.protobuf.FeatureSet.VisibilityFeature.DefaultSymbolVisibility",options:{retention:2,targets:[1],editionDefaults:[{value:"EXPORT_ALL",edition:900},{value:"EXPORT_TOP_LEVEL",edition:1001},{value:"STRICT",edition:1002}]}},{name:"enforce_proto_limits",number:9,type:14,label:1,typeName:".google.protobuf.FeatureSet.ProtoLimitsFeature.EnforceProtoLimits",options:{retention:2,targets:[6,3,4,5],editionDefaults:[{value:"LEGACY_NO_EXPLICIT_LIMITS",edition:900},{value:"PROTO_LIMITS2026",edition:1002}]}}],nestedType:[{name:"VisibilityFeature",enumType:[{name:"DefaultSymbolVisibility",value:[{name:"DEFAULT_SYMBOL_VISIBILITY_UNKNOWN",number:0},{name:"EXPORT_ALL",number:1},{name:"EXPORT_TOP_LEVEL",number:2},{name:"LOCAL_ALL",number:3},{name:"STRICT",number:4}]}]},{name:"ProtoLimitsFeature",enumType:[{name:"EnforceProtoLimits",value:[{name:"PROTO_LIMITS_UNKNOWN",number:0},{name:"LEGACY_NO_EXPLICIT_LIMITS",number:1},{name:"PROTO_LIMITS2026",number:2}]}]}],enumType:[{name:"FieldPresence",value:[{name:"FIELD_PRESENCE_UNKNOWN",number:0},{name:"EXPLICIT",number:1},{name:"IMPLICIT",number:2},{name:"LEGACY_REQUIRED",number:3}]},{name:"EnumType",value:[{name:"ENUM_TYPE_UNKNOWN",number:0},{name:"OPEN",number:1},{name:"CLOSED",number:2}]},{name:"RepeatedFieldEncoding",value:[{name:"REPEATED_FIELD_ENCODING_UNKNOWN",number:0},{name:"PACKED",number:1},{name:"EXPANDED",number:2}]},{name:"Utf8Validation",value:[{name:"UTF8_VALIDATION_UNKNOWN",number:0},{name:"VERIFY",number:2},{name:"NONE",number:3}]},{name:"MessageEncoding",value:[{name:"MESSAGE_ENCODING_UNKNOWN",number:0},{name:"LENGTH_PREFIXED",number:1},{name:"DELIMITED",number:2}]},{name:"JsonFormat",value:[{name:"JSON_FORMAT_UNKNOWN",number:0},{name:"ALLOW",number:1},{name:"LEGACY_BEST_EFFORT",number:2}]},{name:"EnforceNamingStyle",value:[{name:"ENFORCE_NAMING_STYLE_UNKNOWN",number:0},{name:"STYLE2024",number:1},{name:"STYLE_LEGACY",number:2},{name:"STYLE2026",number:3}]}],extensionRange:[{start:1e3,end:9995},{start:9995,end:1e4},{start:1e4,end:10001}]},{name:"FeatureSetDefaults",field:[{name:"defaults",number:1,type:11,label:3,typeName:".google.protobuf.FeatureSetDefaults.FeatureSetEditionDefault"},{name:"minimum_edition",number:4,type:14,label:1,typeName:".google.protobuf.Edition"},{name:"maximum_edition",number:5,type:14,label:1,typeName:".google.protobuf.Edition"}],nestedType:[{name:"FeatureSetEditionDefault",field:[{name:"edition",number:3,type:14,label:1,typeName:".google.protobuf.Edition"},{name:"overridable_features",number:4,type:11,label:1,typeName:".google.protobuf.FeatureSet"},{name:"fixed_features",number:5,type:11,label:1,typeName:".google.protobuf.FeatureSet"}]}]},{name:"SourceCodeInfo",field:[{name:"location",number:1,type:11,label:3,typeName:".google.protobuf.SourceCodeInfo.Location"}],nestedType:[{name:"Location",field:[{name:"path",number:1,type:5,label:3,options:{packed:!0}},{name:"span",number:2,type:5,label:3,options:{packed:!0}},{name:"leading_comments",number:3,type:9,label:1},{name:"trailing_comments",number:4,type:9,label:1},{name:"leading_detached_comments",number:6,type:9,label:3}]}],extensionRange:[{start:536e6,end:536000001}]},{name:"GeneratedCodeInfo",field:[{name:"annotation",number:1,type:11,label:3,typeName:".google.protobuf.GeneratedCodeInfo.Annotation"}],nestedType:[{name:"Annotation",field:[{name:"path",number:1,type:5,label:3,options:{packed:!0}},{name:"source_file",number:2,type:9,label:1},{name:"begin",number:3,type:5,label:1},{name:"end",number:4,type:5,label:1},{name:"semantic",number:5,type:14,label:1,typeName:".google.protobuf.GeneratedCodeInfo.Annotation.Semantic"}],enumType:[{name:"Semantic",value:[{name:"NONE",number:0},{name:"SET",number:1},{name:"ALIAS",number:2}]}]}]}],enumType:[{name:"Edition",value:[{name:"EDITION_UNKNOWN",number:0},{name:"EDITION_LEGACY",number:900},{name:"EDITION_PROTO2",number:998},{name:"EDITION_PROTO3",number:999},{name:"EDITION_2023",number:1e3},{name:"EDITION_2024",number:1001},{name:"EDITION_2026",number:1002},{name:"EDITION_UNSTABLE",number:9999},{name:"EDITION_1_TEST_ONLY",number:1},{name:"EDITION_2_TEST_ONLY",number:2},{name:"EDITION_99997_TEST_ONLY",number:99997},{name:"EDITION_99998_TEST_ONLY",number:99998},{name:"EDITION_99999_TEST_ONLY",number:99999},{name:"EDITION_MAX",number:2147483647}]},{name:"SymbolVisibility",value:[{name:"VISIBILITY_UNSET",number:0},{name:"VISIBILITY_LOCAL",number:1},{name:"VISIBILITY_EXPORT",number:2}]}]});var xv=Ut(fE,1);var j0;(function(n){n[n.DECLARATION=0]="DECLARATION",n[n.UNVERIFIED=1]="UNVERIFIED"})(j0||(j0={}));var ev;(function(n){n[n.DOUBLE=1]="DOUBLE",n[n.FLOAT=2]="FLOAT",n[n.INT64=3]="INT64",n[n.UINT64=4]="UINT64",n[n.INT32=5]="INT32",n[n.FIXED64=6]="FIXED64",n[n.FIXED32=7]="FIXED32",n[n.BOOL=8]="BOOL",n[n.STRING=9]="STRING",n[n.GROUP=10]="GROUP",n[n.MESSAGE=11]="MESSAGE",n[n.BYTES=12]="BYTES",n[n.UINT32=13]="UINT32",n[n.ENUM=14]="ENUM",n[n.SFIXED32=15]="SFIXED32",n[n.SFIXED64=16]="SFIXED64",n[n.SINT32=17]="SINT32",n[n.SINT64=18]="SINT64"})(ev||(ev={}));var tv;(function(n){n[n.OPTIONAL=1]="OPTIONAL",n[n.REPEATED=3]="REPEATED",n[n.REQUIRED=2]="REQUIRED"})(tv||(tv={}));var nv;(function(n){n[n.SPEED=1]="SPEED",n[n.CODE_SIZE=2]="CODE_SIZE",n[n.LITE_RUNTIME=3]="LITE_RUNTIME"})(nv||(nv={}));var iv;(function(n){n[n.STRING=0]="STRING",n[n.CORD=1]="CORD",n[n.STRING_PIECE=2]="STRING_PIECE"})(iv||(iv={}));var rv;(function(n){n[n.JS_NORMAL=0]="JS_NORMAL",n[n.JS_STRING=1]="JS_STRING",n[n.JS_NUMBER=2]="JS_NUMBER"})(rv||(rv={}));var sv;(function(n){n[n.RETENTION_UNKNOWN=0]="RETENTION_UNKNOWN",n[n.RETENTION_RUNTIME=1]="RETENTION_RUNTIME",n[n.RETENTION_SOURCE=2]="RETENTION_SOURCE"})(sv||(sv={}));var ov;(function(n){n[n.TARGET_TYPE_UNKNOWN=0]="TARGET_TYPE_UNKNOWN",n[n.TARGET_TYPE_FILE=1]="TARGET_TYPE_FILE",n[n.TARGET_TYPE_EXTENSION_RANGE=2]="TARGET_TYPE_EXTENSION_RANGE",n[n.TARGET_TYPE_MESSAGE=3]="TARGET_TYPE_MESSAGE",n[n.TARGET_TYPE_FIELD=4]="TARGET_TYPE_FIELD",n[n.TARGET_TYPE_ONEOF=5]="TARGET_TYPE_ONEOF",n[n.TARGET_TYPE_ENUM=6]="TARGET_TYPE_ENUM",n[n.TARGET_TYPE_ENUM_ENTRY=7]="TARGET_TYPE_ENUM_ENTRY",n[n.TARGET_TYPE_SERVICE=8]="TARGET_TYPE_SERVICE",n[n.TARGET_TYPE_METHOD=9]="TARGET_TYPE_METHOD"})(ov||(ov={}));var av;(function(n){n[n.IDEMPOTENCY_UNKNOWN=0]="IDEMPOTENCY_UNKNOWN",n[n.NO_SIDE_EFFECTS=1]="NO_SIDE_EFFECTS",n[n.IDEMPOTENT=2]="IDEMPOTENT"})(av||(av={}));var lv;(function(n){n[n.DEFAULT_SYMBOL_VISIBILITY_UNKNOWN=0]="DEFAULT_SYMBOL_VISIBILITY_UNKNOWN",n[n.EXPORT_ALL=1]="EXPORT_ALL",n[n.EXPORT_TOP_LEVEL=2]="EXPORT_TOP_LEVEL",n[n.LOCAL_ALL=3]="LOCAL_ALL",n[n.STRICT=4]="STRICT"})(lv||(lv={}));var cv;(function(n){n[n.PROTO_LIMITS_UNKNOWN=0]="PROTO_LIMITS_UNKNOWN",n[n.LEGACY_NO_EXPLICIT_LIMITS=1]="LEGACY_NO_EXPLICIT_LIMITS",n[n.PROTO_LIMITS2026=2]="PROTO_LIMITS2026"})(cv||(cv={}));var uv;(function(n){n[n.FIELD_PRESENCE_UNKNOWN=0]="FIELD_PRESENCE_UNKNOWN",n[n.EXPLICIT=1]="EXPLICIT",n[n.IMPLICIT=2]="IMPLICIT",n[n.LEGACY_REQUIRED=3]="LEGACY_REQUIRED"})(uv||(uv={}));var dv;(function(n){n[n.ENUM_TYPE_UNKNOWN=0]="ENUM_TYPE_UNKNOWN",n[n.OPEN=1]="OPEN",n[n.CLOSED=2]="CLOSED"})(dv||(dv={}));var hv;(function(n){n[n.REPEATED_FIELD_ENCODING_UNKNOWN=0]="REPEATED_FIELD_ENCODING_UNKNOWN",n[n.PACKED=1]="PACKED",n[n.EXPANDED=2]="EXPANDED"})(hv||(hv={}));var fv;(function(n){n[n.UTF8_VALIDATION_UNKNOWN=0]="UTF8_VALIDATION_UNKNOWN",n[n.VERIFY=2]="VERIFY",n[n.NONE=3]="NONE"})(fv||(fv={}));var pv;(function(n){n[n.MESSAGE_ENCODING_UNKNOWN=0]="MESSAGE_ENCODING_UNKNOWN",n[n.LENGTH_PREFIXED=1]="LENGTH_PREFIXED",n[n.DELIMITED=2]="DELIMITED"})(pv||(pv={}));var mv;(function(n){n[n.JSON_FORMAT_UNKNOWN=0]="JSON_FORMAT_UNKNOWN",n[n.ALLOW=1]="ALLOW",n[n.LEGACY_BEST_EFFORT=2]="LEGACY_BEST_EFFORT"})(mv||(mv={}));var gv;(function(n){n[n.ENFORCE_NAMING_STYLE_UNKNOWN=0]="ENFORCE_NAMING_STYLE_UNKNOWN",n[n.STYLE2024=1]="STYLE2024",n[n.STYLE_LEGACY=2]="STYLE_LEGACY",n[n.STYLE2026=3]="STYLE2026"})(gv||(gv={}));var vv;(function(n){n[n.NONE=0]="NONE",n[n.SET=1]="SET",n[n.ALIAS=2]="ALIAS"})(vv||(vv={}));var yv;(function(n){n[n.EDITION_UNKNOWN=0]="EDITION_UNKNOWN",n[n.EDITION_LEGACY=900]="EDITION_LEGACY",n[n.EDITION_PROTO2=998]="EDITION_PROTO2",n[n.EDITION_PROTO3=999]="EDITION_PROTO3",n[n.EDITION_2023=1e3]="EDITION_2023",n[n.EDITION_2024=1001]="EDITION_2024",n[n.EDITION_2026=1002]="EDITION_2026",n[n.EDITION_UNSTABLE=9999]="EDITION_UNSTABLE",n[n.EDITION_1_TEST_ONLY=1]="EDITION_1_TEST_ONLY",n[n.EDITION_2_TEST_ONLY=2]="EDITION_2_TEST_ONLY",n[n.EDITION_99997_TEST_ONLY=99997]="EDITION_99997_TEST_ONLY",n[n.EDITION_99998_TEST_ONLY=99998]="EDITION_99998_TEST_ONLY",n[n.EDITION_99999_TEST_ONLY=99999]="EDITION_99999_TEST_ONLY",n[n.EDITION_MAX=2147483647]="EDITION_MAX"})(yv||(yv={}));var _v;(function(n){n[n.VISIBILITY_UNSET=0]="VISIBILITY_UNSET",n[n.VISIBILITY_LOCAL=1]="VISIBILITY_LOCAL",n[n.VISIBILITY_EXPORT=2]="VISIBILITY_EXPORT"})(_v||(_v={}));function of(n){return Object.assign(Object.assign({readUnknownFields:!0,recursionLimit:100},n),{depth:0})}function li(n,e,t){let i=At(n);return af(n).read(i,new Mi(e),of(t),e.byteLength),i}var bv=new WeakMap;function af(n){let e=bv.get(n);return e===void 0&&(e=pE(n)),e}function pE(n){let e=String(n),t=new Map,i={read:mE(e,t),readGroup:gE(e,t)};bv.set(n,i);for(let r of n.fields)t.set(r.number,Mv(r));return i}function mE(n,e){return(t,i,r,s)=>{var o;if(++r.depth>r.recursionLimit)throw new Error(`cannot decode ${n} from binary: maximum recursion depth of ${r.recursionLimit} reached`);let a=i.pos+s,l=(o=t.$unknown)!==null&&o!==void 0?o:[];for(;i.pos<a;){let[c,u]=i.tag(),f=e.get(c);if(f===void 0){let h=i.skip(u,c,r.recursionLimit-r.depth);r.readUnknownFields&&l.push({no:c,wireType:u,data:h});continue}f(t,i,r,u)}l.length>0&&(t.$unknown=l),r.depth--}}function gE(n,e){return(t,i,r,s)=>{var o;if(++r.depth>r.recursionLimit)throw new Error(`cannot decode ${n} from binary: maximum recursion depth of ${r.recursionLimit} reached`);let a,l,c=(o=t.$unknown)!==null&&o!==void 0?o:[];for(;i.pos<i.len&&([a,l]=i.tag(),l!=pt.EndGroup);){let u=e.get(a);if(u===void 0){let f=i.skip(l,a,r.recursionLimit-r.depth);r.readUnknownFields&&c.push({no:a,wireType:l,data:f});continue}u(t,i,r,l)}if(l!=pt.EndGroup||a!==s)throw new Error("invalid end group tag");c.length>0&&(t.$unknown=c),r.depth--}}function Sv(n,e,t,i,r){Mv(t)(n[Ht],e,r,i)}function Mv(n){switch(n.fieldKind){case"scalar":return vE(n);case"enum":return yE(n);case"message":return _E(n);case"list":return xE(n);case"map":return bE(n)}}function vE(n){let e=Zl(n.scalar,n.utf8Validation,n.longAsString),t=n.localName;if(n.oneof){let i=n.oneof.localName;return(r,s)=>{r[i]={case:t,value:e(s)}}}return(i,r)=>{i[t]=e(r)}}function yE(n){var e;let t=n.localName,i=(e=n.oneof)===null||e===void 0?void 0:e.localName;if(n.enum.open)return i!==void 0?(o,a)=>{o[i]={case:t,value:a.int32()}}:(o,a)=>{o[t]=a.int32()};let r=n.enum.values,s=n.number;return(o,a,l,c)=>{var u;let f=a.int32();if(r.some(h=>h.number===f))i!==void 0?o[i]={case:t,value:f}:o[t]=f;else if(l.readUnknownFields){let h=[];n0(f,h);let d=(u=o.$unknown)!==null&&u!==void 0?u:[];d.push({no:s,wireType:c,data:new Uint8Array(h)}),o.$unknown=d}}}function _E(n){let e=n.localName,{toMessage:t,toLocal:i}=Nn(n),r=Ev(n);if(n.oneof){let s=n.oneof.localName;return(o,a,l)=>{let c=o[s],u=t(c.case===e?c.value:void 0);r(u,a,l),o[s]={case:e,value:i(u)}}}return(s,o,a)=>{let l=t(s[e]);r(l,o,a),s[e]=i(l)}}function Ev(n){let e=af(n.message);if(n.delimitedEncoding){let t=n.number;return(i,r,s)=>e.readGroup(i,r,s,t)}return(t,i,r)=>e.read(t,i,r,i.uint32())}function xE(n){let e=n.localName;if(n.listKind=="message"){let{toMessage:o,toLocal:a}=Nn(n),l=Ev(n);return(c,u,f)=>{let h=o(void 0);l(h,u,f),c[e].push(a(h))}}let t=n.listKind=="enum"?P.INT32:n.scalar,i=n.listKind=="scalar"?n.longAsString:!1,r=Zl(t,n.utf8Validation,i),s=t!=P.STRING&&t!=P.BYTES;return(o,a,l,c)=>{let u=o[e];if(c==pt.LengthDelimited&&s){let f=a.uint32()+a.pos;for(;a.pos<f;)u.push(r(a))}else u.push(r(a))}}function bE(n){let e=n.localName,t=Zl(n.mapKey,n.utf8Validation,!1),i=fn(n.mapKey,!1),r,s;switch(n.mapKind){case"scalar":{let o=n.scalar,a=Zl(o,n.utf8Validation,!1);if(r=l=>a(l),o==P.BYTES)s=()=>new Uint8Array(0);else{let l=fn(o,!1);s=()=>l}break}case"enum":{let o=n.enum.values[0].number;r=a=>a.int32(),s=()=>o;break}case"message":{let{toMessage:o,toLocal:a}=Nn(n),l=af(n.message).read;r=(c,u,f)=>{let h=o(f);return l(h,c,u,c.uint32()),a(h)},s=()=>a(o(void 0));break}}return(o,a,l)=>{let c=o[e],u,f,h=a.uint32(),d=a.pos+h;for(;a.pos<d;){let[p,_]=a.tag();switch(p){case 1:u=t(a);break;case 2:f=r(a,l,f);break;default:a.skip(_,p,l.recursionLimit-l.depth)}}u===void 0&&(u=i),f===void 0&&(f=s()),sn(c,u,f)}}function Zl(n,e,t){switch(n){case P.STRING:return i=>i.string(e);case P.BOOL:return i=>i.bool();case P.DOUBLE:return i=>i.double();case P.FLOAT:return i=>i.float();case P.INT32:return i=>i.int32();case P.INT64:return t?i=>String(i.int64()):i=>i.int64();case P.UINT64:return t?i=>String(i.uint64()):i=>i.uint64();case P.FIXED64:return t?i=>String(i.fixed64()):i=>i.fixed64();case P.BYTES:return i=>i.bytes();case P.FIXED32:return i=>i.fixed32();case P.SFIXED32:return i=>i.sfixed32();case P.SFIXED64:return t?i=>String(i.sfixed64()):i=>i.sfixed64();case P.SINT64:return t?i=>String(i.sint64()):i=>i.sint64();case P.UINT32:return i=>i.uint32();case P.SINT32:return i=>i.sint32()}}function gt(n,e){var t;let i=li(xv,Ts(n));return i.messageType.forEach(na),i.dependency=(t=e?.map(s=>s.proto.name))!==null&&t!==void 0?t:[],Xl(i,s=>e?.find(o=>o.proto.name===s)).getFile(i.name)}var lf=gt("Chlnb29nbGUvcHJvdG9idWYvYW55LnByb3RvEg9nb29nbGUucHJvdG9idWYiJgoDQW55EhAKCHR5cGVfdXJsGAEgASgJEg0KBXZhbHVlGAIgASgMQnYKE2NvbS5nb29nbGUucHJvdG9idWZCCEFueVByb3RvUAFaLGdvb2dsZS5nb2xhbmcub3JnL3Byb3RvYnVmL3R5cGVzL2tub3duL2FueXBiogIDR1BCqgIeR29vZ2xlLlByb3RvYnVmLldlbGxLbm93blR5cGVzYgZwcm90bzM"),Av=Ut(lf,0);var SE=2,ME=3,wv={writeUnknownFields:!0};function EE(n){return n?Object.assign(Object.assign({},wv),n):wv}function Is(n,e,t){let i=new As;return cf(n)(i,EE(t),e),i.finish()}var Tv=new WeakMap;function cf(n){let e=Tv.get(n);return e===void 0&&(e=AE(n)),e}function AE(n){let e=n.typeName,t=n.fields.concat().sort((o,a)=>o.number-a.number),i=t[0],r=[],s=(o,a,l)=>{if(l.$typeName!==e&&i!==void 0)throw new et(i,`cannot use ${i} with message ${l.$typeName}`,"ForeignFieldError");for(let u=0;u<r.length;u++)r[u](o,a,l);let c=l.$unknown;if(c!==void 0&&a.writeUnknownFields)for(let u=0;u<c.length;u++){let{no:f,wireType:h,data:d}=c[u];o.tag(f,h).raw(d)}};Tv.set(n,s);for(let o of t)r.push(Rv(o));return s}function Rv(n){switch(n.fieldKind){case"message":case"scalar":case"enum":return wE(n);case"list":return RE(n);case"map":return IE(n)}}function wE(n){let e=TE(n),t=n.localName;if(n.oneof){let i=n.oneof.localName;return(r,s,o)=>{let a=o[i];a.case===t&&e(r,s,a.value)}}if(n.presence!=SE){let i=n.presence==ME?`cannot encode ${n} to binary: required field not set`:void 0;return(r,s,o)=>{let a=o[t];if(a!==void 0&&Object.prototype.hasOwnProperty.call(o,t))e(r,s,a);else if(i!==void 0)throw new Error(i)}}if(n.fieldKind=="enum"){let i=n.enum.values[0].number;return(r,s,o)=>{let a=o[t];a!==i&&e(r,s,a)}}switch(n.scalar){case P.BOOL:return(i,r,s)=>{let o=s[t];o!==!1&&e(i,r,o)};case P.STRING:return(i,r,s)=>{let o=s[t];o!==""&&e(i,r,o)};case P.BYTES:return(i,r,s)=>{let o=s[t];(!(o instanceof Uint8Array)||o.byteLength>0)&&e(i,r,o)};case P.DOUBLE:case P.FLOAT:return(i,r,s)=>{let o=s[t];Object.is(o,0)||e(i,r,o)};default:return(i,r,s)=>{let o=s[t];o!=0&&e(i,r,o)}}}function TE(n){switch(n.fieldKind){case"message":{let{toMessage:e}=Nn(n),t=Cv(n);return(i,r,s)=>{t(i,r,e(s))}}case"scalar":case"enum":{let e=n.fieldKind=="enum"?P.INT32:n.scalar,t=n.number,i=Jl(e),r=Kl(e,n.parent.typeName,n.name);return(s,o,a)=>{s.tag(t,i),r(s,a)}}}}function RE(n){let e=n.localName,t=n.number;switch(n.listKind){case"message":{let{toMessage:i}=Nn(n),r=Cv(n);return(s,o,a)=>{let l=a[e];for(let c=0;c<l.length;c++)r(s,o,i(l[c]))}}case"scalar":case"enum":{let i=n.listKind=="enum"?P.INT32:n.scalar,r=Kl(i,n.parent.typeName,n.name);if(n.packed)return(o,a,l)=>{let c=l[e];if(c.length!=0){o.tag(t,pt.LengthDelimited).fork();for(let u=0;u<c.length;u++)r(o,c[u]);o.join()}};let s=Jl(i);return(o,a,l)=>{let c=l[e];for(let u=0;u<c.length;u++)o.tag(t,s),r(o,c[u])}}}}function IE(n){let e=n.localName,t=n.number,i=CE(n);if(n.mapKind=="message"){let{toMessage:a}=Nn(n),l=cf(n.message);return(c,u,f)=>{let h=f[e],d=Object.keys(h);for(let p=0;p<d.length;p++){let _=d[p];c.tag(t,pt.LengthDelimited).fork(),i(c,_),c.tag(2,pt.LengthDelimited).fork(),l(c,u,a(h[_])),c.join(),c.join()}}}let r=n.mapKind=="enum"?P.INT32:n.scalar,s=Jl(r),o=Kl(r,n.parent.typeName,n.name);return(a,l,c)=>{let u=c[e],f=Object.keys(u);for(let h=0;h<f.length;h++){let d=f[h];a.tag(t,pt.LengthDelimited).fork(),i(a,d),a.tag(2,s),o(a,u[d]),a.join()}}}function CE(n){let e=Jl(n.mapKey),t=Kl(n.mapKey,n.parent.typeName,n.name),i=NE(n.mapKey);return(r,s)=>{r.tag(1,e),t(r,i(s))}}function NE(n){switch(n){case P.STRING:return e=>e;case P.BOOL:return e=>e==="true"?!0:e==="false"?!1:e;case P.UINT64:case P.FIXED64:return e=>{try{return je.uParse(e)}catch{return e}};case P.INT64:case P.SFIXED64:case P.SINT64:return e=>{try{return je.parse(e)}catch{return e}};default:return e=>{let t=Number.parseInt(e);return Number.isFinite(t)?t:e}}}function Kl(n,e,t){let i=PE(n);return(r,s)=>{try{i(r,s)}catch(o){throw o instanceof Error?new Error(`cannot encode field ${e}.${t} to binary: ${o.message}`):o}}}function PE(n){switch(n){case P.STRING:return(e,t)=>e.string(t);case P.BOOL:return(e,t)=>e.bool(t);case P.DOUBLE:return(e,t)=>e.double(t);case P.FLOAT:return(e,t)=>e.float(t);case P.INT32:return(e,t)=>e.int32(t);case P.INT64:return(e,t)=>e.int64(t);case P.UINT64:return(e,t)=>e.uint64(t);case P.FIXED64:return(e,t)=>e.fixed64(t);case P.BYTES:return(e,t)=>e.bytes(t);case P.FIXED32:return(e,t)=>e.fixed32(t);case P.SFIXED32:return(e,t)=>e.sfixed32(t);case P.SFIXED64:return(e,t)=>e.sfixed64(t);case P.SINT64:return(e,t)=>e.sint64(t);case P.UINT32:return(e,t)=>e.uint32(t);case P.SINT32:return(e,t)=>e.sint32(t)}}function Iv(n,e,t,i){Rv(i)(n,e,t[Ht])}function Cv(n){let e=n.number,t=cf(n.message);return n.delimitedEncoding?(i,r,s)=>{i.tag(e,pt.StartGroup),t(i,r,s),i.tag(e,pt.EndGroup)}:(i,r,s)=>{i.tag(e,pt.LengthDelimited).fork(),t(i,r,s),i.join()}}function Jl(n){switch(n){case P.BYTES:case P.STRING:return pt.LengthDelimited;case P.DOUBLE:case P.FIXED64:case P.SFIXED64:return pt.Bit64;case P.FIXED32:case P.SFIXED32:case P.FLOAT:return pt.Bit32;default:return pt.Varint}}function Nv(n,e,t){let i=!1;return t||(t=At(Av),i=!0),t.value=Is(n,e),t.typeUrl=DE(e.$typeName),i?t:void 0}function FE(n,e){if(n.typeUrl==="")return!1;let t=typeof e=="string"?e:e.typeName,i=Lv(n.typeUrl);return t===i}function Pv(n,e){if(n.typeUrl==="")return;let t=e.kind=="message"?e:e.getMessage(Lv(n.typeUrl));if(!(!t||!FE(n,t)))return li(t,n.value)}function DE(n){return`type.googleapis.com/${n}`}function Lv(n){let e=n.lastIndexOf("/"),t=e>=0?n.substring(e+1):n;if(!t.length)throw new Error(`invalid type url: ${n}`);return t}var uf=gt("Chxnb29nbGUvcHJvdG9idWYvc3RydWN0LnByb3RvEg9nb29nbGUucHJvdG9idWYihAEKBlN0cnVjdBIzCgZmaWVsZHMYASADKAsyIy5nb29nbGUucHJvdG9idWYuU3RydWN0LkZpZWxkc0VudHJ5GkUKC0ZpZWxkc0VudHJ5EgsKA2tleRgBIAEoCRIlCgV2YWx1ZRgCIAEoCzIWLmdvb2dsZS5wcm90b2J1Zi5WYWx1ZToCOAEi6gEKBVZhbHVlEjAKCm51bGxfdmFsdWUYASABKA4yGi5nb29nbGUucHJvdG9idWYuTnVsbFZhbHVlSAASFgoMbnVtYmVyX3ZhbHVlGAIgASgBSAASFgoMc3RyaW5nX3ZhbHVlGAMgASgJSAASFAoKYm9vbF92YWx1ZRgEIAEoCEgAEi8KDHN0cnVjdF92YWx1ZRgFIAEoCzIXLmdvb2dsZS5wcm90b2J1Zi5TdHJ1Y3RIABIwCgpsaXN0X3ZhbHVlGAYgASgLMhouZ29vZ2xlLnByb3RvYnVmLkxpc3RWYWx1ZUgAQgYKBGtpbmQiMwoJTGlzdFZhbHVlEiYKBnZhbHVlcxgBIAMoCzIWLmdvb2dsZS5wcm90b2J1Zi5WYWx1ZSobCglOdWxsVmFsdWUSDgoKTlVMTF9WQUxVRRAAQn8KE2NvbS5nb29nbGUucHJvdG9idWZCC1N0cnVjdFByb3RvUAFaL2dvb2dsZS5nb2xhbmcub3JnL3Byb3RvYnVmL3R5cGVzL2tub3duL3N0cnVjdHBi+AEBogIDR1BCqgIeR29vZ2xlLlByb3RvYnVmLldlbGxLbm93blR5cGVzYgZwcm90bzM"),Fv=Ut(uf,0),df=Ut(uf,1),Dv=Ut(uf,2),ql;(function(n){n[n.NULL_VALUE=0]="NULL_VALUE"})(ql||(ql={}));function Uv(n,e,t){Ov(e,n);let i=UE(n.$unknown,e),[r,s,o]=Cs(e),a=of(t);for(let l of i)Sv(r,new Mi(l.data),s,l.wireType,a);return o()}function Bv(n,e,t){var i;Ov(e,n);let r=((i=n.$unknown)!==null&&i!==void 0?i:[]).filter(c=>c.no!==e.number),[s,o]=Cs(e,t),a=new As;Iv(a,{writeUnknownFields:!0},s,o);let l=new Mi(a.finish());for(;l.pos<l.len;){let[c,u]=l.tag(),f=l.skip(u,c);r.push({no:c,wireType:u,data:f})}n.$unknown=r}function UE(n,e){if(n===void 0)return[];if(e.fieldKind==="enum"||e.fieldKind==="scalar"){for(let t=n.length-1;t>=0;--t)if(n[t].no==e.number)return[n[t]];return[]}return n.filter(t=>t.no===e.number)}function Cs(n,e){let t=n.typeName,i=Object.assign(Object.assign({},n),{kind:"field",parent:n.extendee,localName:t}),r=Object.assign(Object.assign({},n.extendee),{fields:[i],members:[i],oneofs:[]}),s=At(r,e!==void 0?{[t]:e}:void 0);return[D0(r,s),i,()=>{let o=s[t];if(o===void 0){let a=n.message;return Gn(a)?fn(a.fields[0].scalar,a.fields[0].longAsString):At(a)}return o}]}function Ov(n,e){if(n.extendee.typeName!=e.$typeName)throw new Error(`extension ${n.typeName} can only be applied to message ${n.extendee.typeName}`)}var $l=Date.parse("0001-01-01T00:00:00Z"),Ql=Date.parse("9999-12-31T23:59:59Z"),jl=-315576e6,ec=315576e6;var BE=3,OE=2,kv={alwaysEmitImplicit:!1,enumAsInteger:!1,useProtoFieldName:!1};function kE(n){return n?Object.assign(Object.assign({},kv),n):kv}function GE(n,e,t){return tc(n)(kE(t),e)}function Vv(n,e,t){var i;let r=GE(n,e,t);return JSON.stringify(r,null,(i=t?.prettySpaces)!==null&&i!==void 0?i:0)}var hf=new WeakMap;function tc(n){let e=hf.get(n);return e===void 0&&(e=VE(n)),e}function VE(n){let e=n.typeName,t=WE(n);if(t!==void 0){let a=n.fields[0],l=(c,u)=>{if(u.$typeName!==e&&a!==void 0)throw new et(a,`cannot use ${a} with message ${u.$typeName}`,"ForeignFieldError");return t(c,u)};return hf.set(n,l),l}let i=n.fields.concat().sort((a,l)=>a.number-l.number),r=i[0],s=[],o=(a,l)=>{if(l.$typeName!==e&&r!==void 0)throw new et(r,`cannot use ${r} with message ${l.$typeName}`,"ForeignFieldError");let c={};for(let u=0;u<s.length;u++)s[u](a,l,c);return a.registry&&JE(c,a,a.registry,l,n),c};hf.set(n,o);for(let a of i){let l=HE(a);s.push(a.jsonName==="__proto__"||a.name==="__proto__"?zE(l):l)}return o}function zE(n){return(e,t,i)=>{let r=Object.create(null);n(e,t,r);for(let s of Object.keys(r))sn(i,s,r[s])}}function WE(n){if(n.typeName.startsWith("google.protobuf."))switch(n.typeName){case"google.protobuf.Any":return(e,t)=>qE(t,e);case"google.protobuf.Timestamp":return(e,t)=>jE(t);case"google.protobuf.Duration":return(e,t)=>$E(t);case"google.protobuf.FieldMask":return(e,t)=>QE(t);case"google.protobuf.Struct":return(e,t)=>Xv(t);case"google.protobuf.Value":return(e,t)=>mf(t);case"google.protobuf.ListValue":return(e,t)=>Yv(t);default:if(Gn(n)){let e=n.fields[0],t=e.localName,i=fn(e.scalar,!1),r=nc(e);return(s,o)=>{let a=o[t];return r(s,a===void 0?i:a)}}return}}function HE(n){switch(n.fieldKind){case"scalar":case"enum":case"message":return XE(n);case"list":case"map":{let e=n.fieldKind=="list"?Wv(n):Hv(n),t=n.name,i=n.jsonName,r=n.localName;return(s,o,a)=>{let l=e(s,o[r]);l!==void 0&&(a[s.useProtoFieldName?t:i]=l)}}}}function XE(n){let e=zv(n),t=n.name,i=n.jsonName,r=n.localName;if(n.oneof){let s=n.oneof.localName;return(o,a,l)=>{let c=a[s];c.case===r&&(l[o.useProtoFieldName?t:i]=e(o,c.value))}}if(n.presence!=OE){let s=n.presence==BE?`cannot encode ${n} to JSON: required field not set`:void 0;return(o,a,l)=>{let c=a[r];if(c!==void 0&&Object.prototype.hasOwnProperty.call(a,r))l[o.useProtoFieldName?t:i]=e(o,c);else if(s!==void 0)throw new Error(s)}}if(n.fieldKind=="enum"){let s=n.enum.values[0].number;return(o,a,l)=>{let c=a[r];(c!==s||o.alwaysEmitImplicit)&&(l[o.useProtoFieldName?t:i]=e(o,c))}}switch(n.scalar){case P.BOOL:return(s,o,a)=>{let l=o[r];(l!==!1||s.alwaysEmitImplicit)&&(a[s.useProtoFieldName?t:i]=e(s,l))};case P.STRING:return(s,o,a)=>{let l=o[r];(l!==""||s.alwaysEmitImplicit)&&(a[s.useProtoFieldName?t:i]=e(s,l))};case P.BYTES:return(s,o,a)=>{let l=o[r];(!(l instanceof Uint8Array)||l.byteLength>0||s.alwaysEmitImplicit)&&(a[s.useProtoFieldName?t:i]=e(s,l))};case P.DOUBLE:case P.FLOAT:return(s,o,a)=>{let l=o[r];(!Object.is(l,0)||s.alwaysEmitImplicit)&&(a[s.useProtoFieldName?t:i]=e(s,l))};default:return(s,o,a)=>{let l=o[r];(l!=0||s.alwaysEmitImplicit)&&(a[s.useProtoFieldName?t:i]=e(s,l))}}}function YE(n){switch(n.fieldKind){case"scalar":case"enum":case"message":return zv(n);case"list":return Wv(n);case"map":return Hv(n)}}function zv(n){switch(n.fieldKind){case"scalar":return nc(n);case"enum":return pf(n);case"message":return ff(n)}}function ff(n){let{toMessage:e}=Nn(n),t=tc(n.message);return(i,r)=>t(i,e(r))}function Wv(n){let e=ZE(n);return(t,i)=>{let r=i;if(r.length==0&&!t.alwaysEmitImplicit)return;let s=[];for(let o=0;o<r.length;o++)s.push(e(t,r[o]));return s}}function ZE(n){switch(n.listKind){case"scalar":return nc(n);case"enum":return pf(n);case"message":return ff(n)}}function Hv(n){let e=KE(n);return(t,i)=>{let r=i,s=Object.keys(r);if(s.length==0&&!t.alwaysEmitImplicit)return;let o={};for(let a=0;a<s.length;a++){let l=s[a];sn(o,l,e(t,r[l]))}return o}}function KE(n){switch(n.mapKind){case"scalar":return nc(n);case"enum":return pf(n);case"message":return ff(n)}}function pf(n){let e=n.enum;return e.typeName=="google.protobuf.NullValue"?(t,i)=>{if(typeof i!="number")throw Gv(e,i);return null}:(t,i)=>{var r,s;if(typeof i!="number")throw Gv(e,i);return t.enumAsInteger?i:(s=(r=e.value[i])===null||r===void 0?void 0:r.jsonName)!==null&&s!==void 0?s:i}}function Gv(n,e){return new Error(`cannot encode ${n} to JSON: expected number, got ${Pt(e)}`)}function nc(n){switch(n.scalar){case P.INT32:case P.SFIXED32:case P.SINT32:case P.FIXED32:case P.UINT32:return(e,t)=>{if(typeof t!="number")throw Ns(n,t);return t};case P.FLOAT:case P.DOUBLE:return(e,t)=>{if(typeof t!="number")throw Ns(n,t);return Number.isNaN(t)?"NaN":t===Number.POSITIVE_INFINITY?"Infinity":t===Number.NEGATIVE_INFINITY?"-Infinity":t};case P.STRING:return(e,t)=>{if(typeof t!="string")throw Ns(n,t);return t};case P.BOOL:return(e,t)=>{if(typeof t!="boolean")throw Ns(n,t);return t};case P.UINT64:case P.FIXED64:case P.INT64:case P.SFIXED64:case P.SINT64:return(e,t)=>{if(typeof t=="bigint"||typeof t=="string"||typeof t=="number"&&Number.isInteger(t))return t.toString();throw Ns(n,t)};case P.BYTES:return(e,t)=>{if(t instanceof Uint8Array)return jh(t);throw Ns(n,t)}}}function Ns(n,e){var t;return new Error(`cannot encode ${n} to JSON: ${(t=Bl(n,e))===null||t===void 0?void 0:t.message}`)}function JE(n,e,t,i,r){let s=i.$unknown;if(s===void 0)return;let o=new Set;for(let a=0;a<s.length;a++){let{no:l}=s[a];if(!o.has(l)){o.add(l);let c=t.getExtensionFor(r,l);if(!c)continue;let u=Uv(i,c),[f,h]=Cs(c,u),d=f[Ht],p=YE(h)(e,d[h.localName]);p!==void 0&&(n[c.jsonName]=p)}}}function qE(n,e){if(n.typeUrl==="")return{};let{registry:t}=e,i,r;if(t&&(i=Pv(n,t),i&&(r=t.getMessage(i.$typeName))),!r||!i)throw new Error(`cannot encode message ${n.$typeName} to JSON: "${n.typeUrl}" is not in the type registry`);let s=Dl(r)?{value:tc(r)(e,i)}:tc(r)(e,i);return s["@type"]=n.typeUrl,s}function $E(n){let e=Number(n.seconds),t=n.nanos;if(e>ec||e<jl)throw new Error(`cannot encode message ${n.$typeName} to JSON: value out of range`);if(e>0&&t<0||e<0&&t>0)throw new Error(`cannot encode message ${n.$typeName} to JSON: nanos sign must match seconds sign`);let i=n.seconds.toString();if(t!==0){let r=Math.abs(t).toString();r="0".repeat(9-r.length)+r,r.substring(3)==="000000"?r=r.substring(0,3):r.substring(6)==="000"&&(r=r.substring(0,6)),i+="."+r,t<0&&e==0&&(i="-"+i)}return i+"s"}function QE(n){return n.paths.map(e=>{if(Wl(Wi(e))!==e)throw new Error(`cannot encode message ${n.$typeName} to JSON: lowerCamelCase of path name "${e}" is irreversible`);return Wi(e)}).join(",")}function Xv(n){let e={},t=Object.keys(n.fields);for(let i=0;i<t.length;i++){let r=t[i];sn(e,r,mf(n.fields[r]))}return e}function mf(n){switch(n.kind.case){case"nullValue":return null;case"numberValue":if(!Number.isFinite(n.kind.value))throw new Error(`${n.$typeName} cannot be NaN or Infinity`);return n.kind.value;case"boolValue":return n.kind.value;case"stringValue":return n.kind.value;case"structValue":return Xv(n.kind.value);case"listValue":return Yv(n.kind.value);default:throw new Error(`${n.$typeName} must have a value`)}}function Yv(n){return n.values.map(mf)}function jE(n){let e=Number(n.seconds)*1e3;if(e<$l||e>Ql)throw new Error(`cannot encode message ${n.$typeName} to JSON: must be from 0001-01-01T00:00:00Z to 9999-12-31T23:59:59Z inclusive`);if(n.nanos<0)throw new Error(`cannot encode message ${n.$typeName} to JSON: nanos must not be negative`);if(n.nanos>999999999)throw new Error(`cannot encode message ${n.$typeName} to JSON: nanos must not be greater than 999999999`);let t="Z";if(n.nanos>0){let i=(n.nanos+1e9).toString().substring(1);i.substring(3)==="000000"?t="."+i.substring(0,3)+"Z":i.substring(6)==="000"?t="."+i.substring(0,6)+"Z":t="."+i+"Z"}return new Date(e).toISOString().replace(".000Z",t)}var eA=2;function tA(n){return Object.assign(Object.assign({ignoreUnknownFields:!1,recursionLimit:100},n),{depth:0})}function Kv(n,e,t){return nA(n,fA(e,n.typeName),t)}function nA(n,e,t){let i=At(n);return iA(n,i,e,t),i}function iA(n,e,t,i){try{Ps(n)(e,t,tA(i))}catch(r){throw S0(r)?new Error(`cannot decode ${r.field()} from JSON: ${r.message}`,{cause:r}):r}}var gf=new WeakMap;function Ps(n){let e=gf.get(n);return e===void 0&&(e=rA(n)),e}function rA(n){let e=String(n),t=sA(n);if(t!==void 0){let o=(a,l,c)=>{if(++c.depth>c.recursionLimit)throw new Error(`cannot decode ${e} from JSON: maximum recursion depth of ${c.recursionLimit} reached`);t(a,l,c),c.depth--};return gf.set(n,o),o}let i=n.typeName,r=new Map,s=(o,a,l)=>{var c;if(++l.depth>l.recursionLimit)throw new Error(`cannot decode ${e} from JSON: maximum recursion depth of ${l.recursionLimit} reached`);if(a==null||Array.isArray(a)||typeof a!="object")throw new Error(`cannot decode ${e} from JSON: ${Pt(a)}`);let u=new Map,f=new Set,h=Object.keys(a);for(let d=0;d<h.length;d++){let p=h[d],_=a[p],m=r.get(p);if(m!==void 0){let v=m.field;if(f.has(v))throw new et(v,"set multiple times");if(f.add(v),m.oneofScalarNullSkip&&_===null)continue;if(m.oneof){let x=u.get(m.oneof);if(x!==void 0)throw new et(m.oneof,`oneof set multiple times by ${x.name} and ${v.name}`);u.set(m.oneof,v)}m.read(o,_,l)}else{let v=p.startsWith("[")&&p.endsWith("]")?(c=l.registry)===null||c===void 0?void 0:c.getExtension(p.substring(1,p.length-1)):void 0;if(v?.extendee.typeName==i){let[x,A,M]=Cs(v);Zv(A)(x[Ht],_,l),Bv(o,v,M())}if(v===void 0&&!l.ignoreUnknownFields)throw new Error(`cannot decode ${e} from JSON: key "${p}" is unknown`)}}l.depth--};gf.set(n,s);for(let o of n.fields){let a={read:Zv(o),field:o,oneof:o.oneof,oneofScalarNullSkip:o.oneof!==void 0&&o.fieldKind=="scalar"};r.set(o.name,a).set(o.jsonName,a)}return s}function sA(n){if(n.typeName.startsWith("google.protobuf."))switch(n.typeName){case"google.protobuf.Any":return(e,t,i)=>mA(e,t,i);case"google.protobuf.Timestamp":return(e,t)=>gA(e,t);case"google.protobuf.Duration":return(e,t)=>vA(e,t);case"google.protobuf.FieldMask":return(e,t)=>yA(e,t);case"google.protobuf.Struct":return(e,t,i)=>Qv(e,t,i);case"google.protobuf.Value":return(e,t,i)=>bf(e,t,i);case"google.protobuf.ListValue":return(e,t,i)=>jv(e,t,i);default:if(Gn(n)){let e=n.fields[0],t=e.localName,i=e.scalar,r=e.longAsString,s=qv(e);return(o,a)=>{a===null?o[t]=fn(i,r):o[t]=s(a)}}return}}function Zv(n){switch(n.fieldKind){case"scalar":return oA(n);case"enum":return aA(n);case"message":return lA(n);case"list":return cA(n);case"map":return dA(n)}}function oA(n){let e=qv(n),t=n.localName;if(n.oneof){let r=n.oneof.localName;return(s,o)=>{s[r]={case:t,value:e(o)}}}let i=Jv(n);return(r,s)=>{s===null?i(r):r[t]=e(s)}}function Jv(n){let e=n.localName;if(n.presence!=eA)return r=>{delete r[e]};if(n.fieldKind=="enum"){let r=n.enum.values[0].number;return s=>{s[e]=r}}let t=n.scalar,i=n.longAsString;return r=>{r[e]=fn(t,i)}}function aA(n){let e=vf(n.enum),t=yf(n.enum),i=n.localName,r=n.enum.typeName!="google.protobuf.NullValue";if(n.oneof){let o=n.oneof.localName;return(a,l,c)=>{if(l===null&&r){a[o].case===i&&(a[o]={case:void 0});return}let u=e(l,c.ignoreUnknownFields);if(u===Ls)return;let f=t(u);if(f!==!0)throw new et(n,Qn(n,u,f));a[o]={case:i,value:u}}}let s=Jv(n);return(o,a,l)=>{if(a===null&&r){s(o);return}let c=e(a,l.ignoreUnknownFields);if(c===Ls)return;let u=t(c);if(u!==!0)throw new et(n,Qn(n,c,u));o[i]=c}}function lA(n){let e=n.localName,{toMessage:t,toLocal:i}=Nn(n),r=Ps(n.message),s=n.message.typeName!="google.protobuf.Value";if(n.oneof){let o=n.oneof.localName;return(a,l,c)=>{let u=a[o];if(l===null&&s){u.case===e&&(a[o]={case:void 0});return}let f=t(u.case===e?u.value:void 0);r(f,l,c),a[o]={case:e,value:i(f)}}}return(o,a,l)=>{if(a===null&&s){delete o[e];return}let c=t(o[e]);r(c,a,l),o[e]=i(c)}}function cA(n){let e=n.localName,t=uA(n);return(i,r,s)=>{if(r===null)return;if(!Array.isArray(r))throw new et(n,"expected Array, got "+Pt(r));let o=i[e];for(let a=0;a<r.length;a++){let l=t(r[a],s,o.length);l!==Ls&&o.push(l)}}}function uA(n){switch(n.listKind){case"scalar":{let e=_f(n),t=zi(n.scalar),i=xf(n);return(r,s,o)=>{if(r===null)throw new et(n,"list item must not be null");let a=e(r),l=t(a);if(l!==!0)throw new et(n,`list item #${o+1}: ${Qn(n,a,l)}`);return i(a)}}case"enum":{let e=vf(n.enum),t=yf(n.enum),i=n.enum.typeName!="google.protobuf.NullValue";return(r,s,o)=>{if(r===null&&i)throw new et(n,"list item must not be null");let a=e(r,s.ignoreUnknownFields);if(a===Ls)return a;let l=t(a);if(l!==!0)throw new et(n,`list item #${o+1}: ${Qn(n,a,l)}`);return a}}case"message":{let{toMessage:e,toLocal:t}=Nn(n),i=Ps(n.message),r=n.message.typeName!="google.protobuf.Value";return(s,o)=>{if(s===null&&r)throw new et(n,"list item must not be null");let a=e(void 0);return i(a,s,o),t(a)}}}}function dA(n){let e=n.localName,t=n.mapKey,i=hA(t),r=zi(t),s,o,a=c=>c,l=!0;switch(n.mapKind){case"scalar":{s=_f(n),o=zi(n.scalar),a=xf(n);break}case"enum":{let c=vf(n.enum);s=(u,f)=>c(u,f.ignoreUnknownFields),o=yf(n.enum),l=n.enum.typeName!="google.protobuf.NullValue";break}case"message":{let{toMessage:c,toLocal:u}=Nn(n),f=Ps(n.message);l=n.message.typeName!="google.protobuf.Value",s=(h,d)=>{let p=c(void 0);return f(p,h,d),u(p)};break}}return(c,u,f)=>{if(u===null)return;if(typeof u!="object"||Array.isArray(u))throw new et(n,"expected object, got "+Pt(u));let h=c[e],d=new Set,p=Object.keys(u);for(let _=0;_<p.length;_++){let m=p[_],v=u[m],x=i(m);if(d.has(x))throw new et(n,`duplicate map key "${m}"`);if(d.add(x),v===null&&l)throw new et(n,"map value must not be null");let A=s(v,f);if(A===Ls)continue;let M=r(x);if(M!==!0)throw new et(n,`invalid map key: ${Qn({scalar:t},x,M)}`);if(o!==void 0){let R=o(A);if(R!==!0)throw new et(n,`map entry ${Pt(x)}: ${Qn(n,A,R)}`)}sn(h,x,a(A))}}}var Ls=Symbol();function vf(n){let e=n.values[0].number,t=new Map;for(let i of n.values)t.set(i.jsonName,i.number);for(let i of n.values)t.set(i.name,i.number);return(i,r)=>{if(i===null)return e;switch(typeof i){case"number":if(Number.isInteger(i))return i;break;case"string":{let s=t.get(i);if(s!==void 0)return s;if(r)return Ls;break}}throw new Error(`cannot decode ${n} from JSON: ${Pt(i)}`)}}function yf(n){if(n.open)return zi(P.INT32);let e=n.values;return t=>e.some(i=>i.number===t)}function qv(n){let e=_f(n),t=zi(n.scalar),i=xf(n);return r=>{let s=e(r),o=t(s);if(o!==!0)throw new et(n,Qn(n,s,o));return i(s)}}function _f(n){switch(n.scalar){case P.DOUBLE:case P.FLOAT:return e=>{if(e==="NaN")return NaN;if(e==="Infinity")return Number.POSITIVE_INFINITY;if(e==="-Infinity")return Number.NEGATIVE_INFINITY;if(typeof e=="number"){if(Number.isNaN(e))throw new et(n,"unexpected NaN number");if(!Number.isFinite(e))throw new et(n,"unexpected infinite number");return e}if(typeof e=="string"){if(e===""||e.trim().length!==e.length)return e;let t=Number(e);return Number.isFinite(t)?t:e}return e};case P.INT32:case P.FIXED32:case P.SFIXED32:case P.SINT32:case P.UINT32:return $v;case P.BYTES:return e=>{if(typeof e=="string"){if(e==="")return new Uint8Array(0);try{return Ts(e)}catch(t){let i=t instanceof Error?t.message:String(t);throw new et(n,i)}}return e};default:return e=>e}}function xf(n){let e=n.fieldKind!=="map"&&n.longAsString;switch(n.scalar){case P.INT64:case P.SFIXED64:case P.SINT64:return e?t=>String(t):t=>typeof t=="string"||typeof t=="number"?je.parse(t):t;case P.FIXED64:case P.UINT64:return e?t=>String(t):t=>typeof t=="string"||typeof t=="number"?je.uParse(t):t;default:return t=>t}}function hA(n){switch(n){case P.BOOL:return e=>{switch(e){case"true":return!0;case"false":return!1}return e};case P.INT32:case P.FIXED32:case P.UINT32:case P.SFIXED32:case P.SINT32:return $v;case P.INT64:case P.SINT64:case P.SFIXED64:case P.UINT64:case P.FIXED64:return e=>/^-?0+$/.test(e)?"0":e.replace(/^(-?)0+(?=\d)/,"$1");default:return e=>e}}function $v(n){if(typeof n=="string"){if(n===""||n.trim().length!==n.length)return n;let e=Number(n);return Number.isNaN(e)?n:e}return n}function fA(n,e){let t;try{t=JSON.parse(n)}catch(i){let r=i instanceof Error?i.message:String(i);throw new Error(`cannot decode message ${e} from JSON: ${r}`,{cause:i})}return pA(n,e),t}function pA(n,e){let t=[],i=!1,r=0;for(;r<n.length;)switch(n[r]){case"{":t.push(new Set),i=!0,r++;break;case"[":t.push(null),i=!1,r++;break;case"}":case"]":t.pop(),i=!1,r++;break;case",":i=t[t.length-1]!=null,r++;break;case":":i=!1,r++;break;case'"':{let s=r++,o=!1;for(;r<n.length;){if(n[r]=="\\"){o=!0,r+=2;continue}if(n[r]=='"')break;r++}let a=r++,l=t[t.length-1];if(i&&l){let c=o?JSON.parse(n.substring(s,a+1)):n.substring(s+1,a);if(l.has(c))throw new Error(`cannot decode message ${e} from JSON: duplicate object key "${c}"`);l.add(c)}i=!1;break}default:r++;break}}function mA(n,e,t){var i;if(e===null||Array.isArray(e)||typeof e!="object")throw new Error(`cannot decode message ${n.$typeName} from JSON: expected object but got ${Pt(e)}`);if(Object.keys(e).length==0)return;let r=e["@type"];if(typeof r!="string"||r=="")throw new Error(`cannot decode message ${n.$typeName} from JSON: "@type" is empty`);let s=r.includes("/")?r.substring(r.lastIndexOf("/")+1):r;if(!s.length)throw new Error(`cannot decode message ${n.$typeName} from JSON: "@type" is invalid`);let o=(i=t.registry)===null||i===void 0?void 0:i.getMessage(s);if(!o)throw new Error(`cannot decode message ${n.$typeName} from JSON: ${r} is not in the type registry`);let a=At(o);if(Dl(o)&&Object.prototype.hasOwnProperty.call(e,"value"))Ps(o)(a,e.value,t);else{let l={};for(let c of Object.keys(e))c!=="@type"&&sn(l,c,e[c]);Ps(o)(a,l,t)}Nv(o,a,n)}function gA(n,e){if(typeof e!="string")throw new Error(`cannot decode message ${n.$typeName} from JSON: ${Pt(e)}`);let t=e.match(/^([0-9]{4})-([0-9]{2})-([0-9]{2})T([0-9]{2}):([0-9]{2}):([0-9]{2})(?:\.([0-9]{1,9}))?(?:Z|([+-][0-9][0-9]:[0-9][0-9]))$/);if(!t)throw new Error(`cannot decode message ${n.$typeName} from JSON: invalid RFC 3339 string`);let i=Date.parse(t[1]+"-"+t[2]+"-"+t[3]+"T"+t[4]+":"+t[5]+":"+t[6]+(t[8]?t[8]:"Z"));if(Number.isNaN(i))throw new Error(`cannot decode message ${n.$typeName} from JSON: invalid RFC 3339 string`);if(i<$l||i>Ql)throw new Error(`cannot decode message ${n.$typeName} from JSON: must be from 0001-01-01T00:00:00Z to 9999-12-31T23:59:59Z inclusive`);n.seconds=je.parse(i/1e3),n.nanos=0,t[7]&&(n.nanos=parseInt("1"+t[7]+"0".repeat(9-t[7].length))-1e9)}function vA(n,e){if(typeof e!="string")throw new Error(`cannot decode message ${n.$typeName} from JSON: ${Pt(e)}`);let t=e.match(/^(-?[0-9]+)(?:\.([0-9]+))?s/);if(t===null)throw new Error(`cannot decode message ${n.$typeName} from JSON: ${Pt(e)}`);let i=Number(t[1]);if(i>ec||i<jl)throw new Error(`cannot decode message ${n.$typeName} from JSON: ${Pt(e)}`);if(n.seconds=je.parse(i),typeof t[2]!="string")return;let r=t[2]+"0".repeat(9-t[2].length);n.nanos=parseInt(r),(i<0||Object.is(i,-0))&&(n.nanos=-n.nanos)}function yA(n,e){if(typeof e!="string")throw new Error(`cannot decode message ${n.$typeName} from JSON: ${Pt(e)}`);e!==""&&(n.paths=e.split(",").map(t=>{if(t.includes("_"))throw new Error(`cannot decode message ${n.$typeName} from JSON: path names must be lowerCamelCase`);return Wl(t)}))}function Qv(n,e,t){if(typeof e!="object"||e==null||Array.isArray(e))throw new Error(`cannot decode message ${n.$typeName} from JSON ${Pt(e)}`);let i=Object.keys(e);for(let r=0;r<i.length;r++){let s=i[r],o=At(df);bf(o,e[s],t),sn(n.fields,s,o)}}function bf(n,e,t){if(++t.depth>t.recursionLimit)throw new Error(`cannot decode ${n.$typeName} from JSON: maximum recursion depth of ${t.recursionLimit} reached`);switch(typeof e){case"number":n.kind={case:"numberValue",value:e};break;case"string":n.kind={case:"stringValue",value:e};break;case"boolean":n.kind={case:"boolValue",value:e};break;case"object":if(e===null)n.kind={case:"nullValue",value:ql.NULL_VALUE};else if(Array.isArray(e)){let i=At(Dv);jv(i,e,t),n.kind={case:"listValue",value:i}}else{let i=At(Fv);Qv(i,e,t),n.kind={case:"structValue",value:i}}break;default:throw new Error(`cannot decode message ${n.$typeName} from JSON ${Pt(e)}`)}return t.depth--,n}function jv(n,e,t){if(!Array.isArray(e))throw new Error(`cannot decode message ${n.$typeName} from JSON ${Pt(e)}`);for(let i=0;i<e.length;i++){let r=At(df);bf(r,e[i],t),n.values.push(r)}}function Sf(n){let e=be[n];return typeof e!="string"?n.toString():e[0].toLowerCase()+e.substring(1).replace(/[A-Z]/g,t=>"_"+t.toLowerCase())}var Le=class n extends Error{constructor(e,t=be.Unknown,i,r,s){super(_A(e,t)),this.name="ConnectError",this.isWireError=!1,Object.setPrototypeOf(this,new.target.prototype),this.rawMessage=e,this.code=t,this.metadata=new Headers(i??{}),this.details=r??[],this.cause=s}static from(e,t=be.Unknown){return e instanceof n?e:e instanceof Error?e.name=="AbortError"||e.name=="TimeoutError"?new n(e.message,be.Canceled):new n(e.message,t,void 0,void 0,e):new n(String(e),t,void 0,void 0,e)}static[Symbol.hasInstance](e){return e instanceof Error?Object.getPrototypeOf(e)===n.prototype?!0:e.name==="ConnectError"&&"code"in e&&typeof e.code=="number"&&"metadata"in e&&"details"in e&&Array.isArray(e.details)&&"rawMessage"in e&&typeof e.rawMessage=="string"&&"cause"in e:!1}findDetails(e){let t=e.kind==="message"?{getMessage:r=>r===e.typeName?e:void 0}:e,i=[];for(let r of this.details){if("desc"in r){t.getMessage(r.desc.typeName)&&i.push(At(r.desc,r.value));continue}let s=t.getMessage(r.type);if(s)try{i.push(li(s,r.value))}catch{}}return i}};function _A(n,e){return n.length?`[${Sf(e)}] ${n}`:`[${Sf(e)}]`}function ey(n,e,t){try{let i=Ts(n);return e?li(e,i,t):i}catch(i){throw Le.from(i,be.DataLoss)}}function ty(n,e){let t={};for(let i of n.methods){let r=e(i);r!=null&&(t[i.localName]=r)}return t}var ic=1;function ny(n,e,t=!1){if(e>n){let i=`message size is larger than configured readMaxBytes ${n}`;throw t&&(i=`message size ${e} is larger than configured readMaxBytes ${n}`),new Le(i,be.ResourceExhausted)}}function xA(n){return new Mf(n)}var Mf=class{constructor(e){this.readMaxBytes=e,this.header=new Uint8Array(5),this.headerView=new DataView(this.header.buffer),this.buf=[]}get byteLength(){return this.buf.reduce((e,t)=>e+t.byteLength,0)}decode(e){this.buf.push(e);let t=[];for(;;){let i=this.pop();if(!i)break;t.push(i)}return t}pop(){if(!(!this.env&&(this.env=this.head(),!this.env))&&this.cons(this.env.data)){let e=this.env;return this.env=void 0,e}}head(){if(!this.cons(this.header))return;let e=this.headerView.getUint8(0),t=this.headerView.getUint32(1);return ny(this.readMaxBytes,t,!0),{flags:e,data:new Uint8Array(t)}}cons(e){let t=e.byteLength;if(this.byteLength<t)return!1;let i=0;for(;i<t;){let r=this.buf.shift();r.byteLength>t-i?(e.set(r.subarray(0,t-i),i),this.buf.unshift(r.subarray(t-i)),i+=t-i):(e.set(r,i),i+=r.byteLength)}return!0}};function rc(n){let e,t=xA(4294967295);return new ReadableStream({start(){e=n.getReader()},async pull(i){let r=!1;for(;!r;){let s=await e.read();if(s.done)t.byteLength>0&&i.error(new Le("protocol error: incomplete envelope",be.InvalidArgument)),i.close();else for(let o of t.decode(s.value))i.enqueue(o),r=!0}}})}function sc(n,e){let t=new Uint8Array(e.length+5);t.set(e,5);let i=new DataView(t.buffer,t.byteOffset,t.byteLength);return i.setUint8(0,n),i.setUint32(1,e.length),t}var bA=function(n){if(!Symbol.asyncIterator)throw new TypeError("Symbol.asyncIterator is not defined.");var e=n[Symbol.asyncIterator],t;return e?e.call(n):(n=typeof __values=="function"?__values(n):n[Symbol.iterator](),t={},i("next"),i("throw"),i("return"),t[Symbol.asyncIterator]=function(){return this},t);function i(s){t[s]=n[s]&&function(o){return new Promise(function(a,l){o=n[s](o),r(a,l,o.done,o.value)})}}function r(s,o,a,l){Promise.resolve(l).then(function(c){s({value:c,done:a})},o)}},sa=function(n){return this instanceof sa?(this.v=n,this):new sa(n)},SA=function(n,e,t){if(!Symbol.asyncIterator)throw new TypeError("Symbol.asyncIterator is not defined.");var i=t.apply(n,e||[]),r,s=[];return r=Object.create((typeof AsyncIterator=="function"?AsyncIterator:Object).prototype),a("next"),a("throw"),a("return",o),r[Symbol.asyncIterator]=function(){return this},r;function o(d){return function(p){return Promise.resolve(p).then(d,f)}}function a(d,p){i[d]&&(r[d]=function(_){return new Promise(function(m,v){s.push([d,_,m,v])>1||l(d,_)})},p&&(r[d]=p(r[d])))}function l(d,p){try{c(i[d](p))}catch(_){h(s[0][3],_)}}function c(d){d.value instanceof sa?Promise.resolve(d.value.v).then(u,f):h(s[0][2],d)}function u(d){l("next",d)}function f(d){l("throw",d)}function h(d,p){d(p),s.shift(),s.length&&l(s[0][0],s[0][1])}},MA=function(n){var e,t;return e={},i("next"),i("throw",function(r){throw r}),i("return"),e[Symbol.iterator]=function(){return this},e;function i(r,s){e[r]=n[r]?function(o){return(t=!t)?{value:sa(n[r](o)),done:!1}:s?s(o):o}:s}};function iy(n){return SA(this,arguments,function*(){yield sa(yield*MA(bA(n)))})}var ry=function(n){if(!Symbol.asyncIterator)throw new TypeError("Symbol.asyncIterator is not defined.");var e=n[Symbol.asyncIterator],t;return e?e.call(n):(n=typeof __values=="function"?__values(n):n[Symbol.iterator](),t={},i("next"),i("throw"),i("return"),t[Symbol.asyncIterator]=function(){return this},t);function i(s){t[s]=n[s]&&function(o){return new Promise(function(a,l){o=n[s](o),r(a,l,o.done,o.value)})}}function r(s,o,a,l){Promise.resolve(l).then(function(c){s({value:c,done:a})},o)}},Fs=function(n){return this instanceof Fs?(this.v=n,this):new Fs(n)},EA=function(n){var e,t;return e={},i("next"),i("throw",function(r){throw r}),i("return"),e[Symbol.iterator]=function(){return this},e;function i(r,s){e[r]=n[r]?function(o){return(t=!t)?{value:Fs(n[r](o)),done:!1}:s?s(o):o}:s}},AA=function(n,e,t){if(!Symbol.asyncIterator)throw new TypeError("Symbol.asyncIterator is not defined.");var i=t.apply(n,e||[]),r,s=[];return r=Object.create((typeof AsyncIterator=="function"?AsyncIterator:Object).prototype),a("next"),a("throw"),a("return",o),r[Symbol.asyncIterator]=function(){return this},r;function o(d){return function(p){return Promise.resolve(p).then(d,f)}}function a(d,p){i[d]&&(r[d]=function(_){return new Promise(function(m,v){s.push([d,_,m,v])>1||l(d,_)})},p&&(r[d]=p(r[d])))}function l(d,p){try{c(i[d](p))}catch(_){h(s[0][3],_)}}function c(d){d.value instanceof Fs?Promise.resolve(d.value.v).then(u,f):h(s[0][2],d)}function u(d){l("next",d)}function f(d){l("throw",d)}function h(d,p){d(p),s.shift(),s.length&&l(s[0][0],s[0][1])}};function Ef(n,e){return ty(n,t=>{switch(t.methodKind){case"unary":return wA(e,t);case"server_streaming":return TA(e,t);case"client_streaming":return RA(e,t);case"bidi_streaming":return IA(e,t);default:return null}})}function wA(n,e){return async(t,i)=>{var r,s;let o=await n.unary(e,i?.signal,i?.timeoutMs,i?.headers,t,i?.contextValues);return(r=i?.onHeader)===null||r===void 0||r.call(i,o.header),(s=i?.onTrailer)===null||s===void 0||s.call(i,o.trailer),o.message}}function TA(n,e){return(t,i)=>sy(n.stream(e,i?.signal,i?.timeoutMs,i?.headers,iy([t]),i?.contextValues),i)}function RA(n,e){return async(t,i)=>{var r,s,o,a,l,c;let u=await n.stream(e,i?.signal,i?.timeoutMs,i?.headers,t,i?.contextValues);(l=i?.onHeader)===null||l===void 0||l.call(i,u.header);let f,h=0;try{for(var d=!0,p=ry(u.message),_;_=await p.next(),r=_.done,!r;d=!0)a=_.value,d=!1,f=a,h++}catch(m){s={error:m}}finally{try{!d&&!r&&(o=p.return)&&await o.call(p)}finally{if(s)throw s.error}}if(!f)throw new Le("protocol error: missing response message",be.Unimplemented);if(h>1)throw new Le("protocol error: received extra messages for client streaming method",be.Unimplemented);return(c=i?.onTrailer)===null||c===void 0||c.call(i,u.trailer),f}}function IA(n,e){return(t,i)=>sy(n.stream(e,i?.signal,i?.timeoutMs,i?.headers,t,i?.contextValues),i)}function sy(n,e){return(function(){return AA(this,arguments,function*(){var t,i;let r=yield Fs(n);(t=e?.onHeader)===null||t===void 0||t.call(e,r.header),yield Fs(yield*EA(ry(r.message))),(i=e?.onTrailer)===null||i===void 0||i.call(e,r.trailer)})})()}function oy(...n){let e=new AbortController,t=n.filter(r=>r!==void 0).concat(e.signal);for(let r of t){if(r.aborted){i.apply(r);break}r.addEventListener("abort",i)}function i(){e.signal.aborted||e.abort(Ds(this));for(let r of t)r.removeEventListener("abort",i)}return e}function ay(n){let e=new AbortController,t=()=>{e.abort(new Le("the operation timed out",be.DeadlineExceeded))},i;return n!==void 0&&(n<=0?t():i=setTimeout(t,n)),{signal:e.signal,cleanup:()=>clearTimeout(i)}}function Ds(n){if(!n.aborted)return;if(n.reason!==void 0)return n.reason;let e=new Error("This operation was aborted");return e.name="AbortError",e}function oc(){return{get(n){return n.id in this?this[n.id]:n.defaultValue},set(n,e){return this[n.id]=e,this},delete(n){return delete this[n.id],this}}}function ac(n){let e=new Headers,t=new TextDecoder().decode(n).split(`\r
`);for(let i of t){if(i==="")continue;let r=i.indexOf(":");if(r>0){let s=i.substring(0,r).trim(),o=i.substring(r+1).trim();e.append(s,o)}}return e}var Af="Content-Type";var wf="Grpc-Timeout",ci="Grpc-Status",oa="Grpc-Message";var Tf="Grpc-Status-Details-Bin";var lc="User-Agent";var Rf="X-User-Agent",cy="X-Grpc-Web";var uy="application/grpc-web+proto",dy="application/grpc-web+json";function hy(n,e,...t){if(t.length>0)throw new Error;return n.services[e]}var NA=gt("CgxzdGF0dXMucHJvdG8SCmdvb2dsZS5ycGMiTgoGU3RhdHVzEgwKBGNvZGUYASABKAUSDwoHbWVzc2FnZRgCIAEoCRIlCgdkZXRhaWxzGAMgAygLMhQuZ29vZ2xlLnByb3RvYnVmLkFueUJeCg5jb20uZ29vZ2xlLnJwY0ILU3RhdHVzUHJvdG9QAVo3Z29vZ2xlLmdvbGFuZy5vcmcvZ2VucHJvdG8vZ29vZ2xlYXBpcy9ycGMvc3RhdHVzO3N0YXR1c6ICA1JQQ2IGcHJvdG8z",[lf]),fy=Ut(NA,0);var py="0";function cc(n){var e;let t=n.get(Tf);if(t!=null){let r=ey(t,fy);if(r.code==0)return;let s=new Le(r.message,r.code,n);return s.details=r.details.map(o=>({type:o.typeUrl.substring(o.typeUrl.lastIndexOf("/")+1),value:o.value})),s.isWireError=!0,s}let i=n.get(ci);if(i!=null){if(i===py)return;let r=parseInt(i,10),s;return r in be?s=new Le(decodeURIComponent((e=n.get(oa))!==null&&e!==void 0?e:""),r,n):s=new Le(`invalid grpc-status: ${i}`,be.Internal,n),s.isWireError=!0,s}}function uc(n,e){return n.toString().replace(/\/?$/,`/${e.parent.typeName}/${e.name}`)}function If(n,e){return At(n,e)}function my(n,e){function t(i){return i.done===!0?i:{done:i.done,value:If(n,i.value)}}return{[Symbol.asyncIterator](){let i=e[Symbol.asyncIterator](),r={next:()=>i.next().then(t)};return i.throw!==void 0&&(r.throw=s=>i.throw(s).then(t)),i.return!==void 0&&(r.return=s=>i.return(s).then(t)),r}}}function Cf(n,e){if(!e)return n;for(let t of e.concat().reverse())n=t(n);return n}function yy(n){var e;let t=Object.assign({},n);return(e=t.ignoreUnknownFields)!==null&&e!==void 0||(t.ignoreUnknownFields=!0),t}function dc(n,e,t,i){let r=e?gy(n.input,i):vy(n.input,t);return{parse:(e?gy(n.output,i):vy(n.output,t)).parse,serialize:r.serialize}}function gy(n,e){return{parse(t){try{return li(n,t,e)}catch(i){let r=i instanceof Error?i.message:String(i);throw new Le(`parse binary: ${r}`,be.Internal)}},serialize(t){try{return Is(n,t,e)}catch(i){let r=i instanceof Error?i.message:String(i);throw new Le(`serialize binary: ${r}`,be.Internal)}}}}function vy(n,e){var t,i;let r=(t=e?.textEncoder)!==null&&t!==void 0?t:new TextEncoder,s=(i=e?.textDecoder)!==null&&i!==void 0?i:new TextDecoder,o=yy(e);return{parse(a){try{let l=s.decode(a);return Kv(n,l,o)}catch(l){throw Le.from(l,be.InvalidArgument)}},serialize(a){try{let l=Vv(n,a,o);return r.encode(l)}catch(l){throw Le.from(l,be.Internal)}}}}function Nf(n){let e=Cf(n.next,n.interceptors),[t,i,r]=_y(n),s=Object.assign(Object.assign({},n.req),{message:If(n.req.method.input,n.req.message),signal:t});return e(s).then(o=>(r(),o),i)}function Pf(n){let[e,t,i]=_y(n),r=!1,s=new Promise(l=>{e.aborted?l():e.addEventListener("abort",()=>l())});s.then(()=>{var l,c;let u=n.req.message[Symbol.asyncIterator]();if(!r){let f=Le.from(Ds(e),be.Canceled);(l=u.throw)===null||l===void 0||l.call(u,f).catch(()=>{})}(c=u.return)===null||c===void 0||c.call(u).catch(()=>{})});let o=Cf(async l=>{let c=await n.next(l),u=c.message[Symbol.asyncIterator]();return s.then(()=>{var f;return(f=u.return)===null||f===void 0?void 0:f.call(u).catch(()=>{})}),Object.assign(Object.assign({},c),{message:{[Symbol.asyncIterator]:()=>({next:async()=>{let f=e.aborted?void 0:await Promise.race([u.next(),s]);return f!==void 0?f:r?{done:!0,value:void 0}:t(Ds(e))}})}})},n.interceptors),a=Object.assign(Object.assign({},n.req),{message:my(n.req.method.input,n.req.message),signal:e});return o(a).then(l=>{let c=l.message[Symbol.asyncIterator](),u=s.then(async()=>{try{for(;(await c.next()).done!==!0;);}catch{}});return Object.assign(Object.assign({},l),{message:{[Symbol.asyncIterator]:()=>({async next(){if(e.aborted)return await u,r?{done:!0,value:void 0}:t(Ds(e));try{let f=await c.next();return f.done===!0&&(r=!0,i()),f}catch(f){return t(f)}},async return(f){return e.aborted||(r=!0,i()),await u,{done:!0,value:f}},async throw(f){if(r)throw Le.from(f);try{return await t(f)}finally{await u}}})}})},t)}function _y(n){let{signal:e,cleanup:t}=ay(n.timeoutMs),i=oy(n.signal,e);return[i.signal,function(s){let o=i.signal.aborted?Le.from(Ds(i.signal),be.Canceled):Le.from(s);return i.abort(o),t(),Promise.reject(o)},function(){t(),i.abort()}]}function xy(){try{new Headers}catch{throw new Error("connect-web requires the fetch API. Are you running on an old version of Node.js?")}}function aa(n,e){let t=cc(n);if(t)throw e.forEach((i,r)=>{t.metadata.append(r,i)}),t;if(!e.has(ci)&&!n.has(ci))throw new Le("protocol error: missing status",be.Internal)}function hc(n,e,t,i){var r,s;let o=new Headers(t??{});o.set(Af,n?uy:dy),o.set(cy,"1");let a=(s=(r=o.get(lc))!==null&&r!==void 0?r:o.get(Rf))!==null&&s!==void 0?s:"connect-es/2.3.0";return o.set(Rf,a),i&&o.set(lc,a),e!==void 0&&o.set(wf,`${e}m`),o}function by(n){switch(n){case 400:return be.Internal;case 401:return be.Unauthenticated;case 403:return be.PermissionDenied;case 404:return be.Unimplemented;case 429:return be.Unavailable;case 502:return be.Unavailable;case 503:return be.Unavailable;case 504:return be.Unavailable;default:return be.Unknown}}function fc(n,e){var t;if(n>=200&&n<300)return{foundStatus:e.has(ci),headerError:cc(e)};throw new Le(decodeURIComponent((t=e.get(oa))!==null&&t!==void 0?t:`HTTP ${n}`),by(n),e)}var $r=function(n){return this instanceof $r?(this.v=n,this):new $r(n)},PA=function(n,e,t){if(!Symbol.asyncIterator)throw new TypeError("Symbol.asyncIterator is not defined.");var i=t.apply(n,e||[]),r,s=[];return r=Object.create((typeof AsyncIterator=="function"?AsyncIterator:Object).prototype),a("next"),a("throw"),a("return",o),r[Symbol.asyncIterator]=function(){return this},r;function o(d){return function(p){return Promise.resolve(p).then(d,f)}}function a(d,p){i[d]&&(r[d]=function(_){return new Promise(function(m,v){s.push([d,_,m,v])>1||l(d,_)})},p&&(r[d]=p(r[d])))}function l(d,p){try{c(i[d](p))}catch(_){h(s[0][3],_)}}function c(d){d.value instanceof $r?Promise.resolve(d.value.v).then(u,f):h(s[0][2],d)}function u(d){l("next",d)}function f(d){l("throw",d)}function h(d,p){d(p),s.shift(),s.length&&l(s[0][0],s[0][1])}},Sy={redirect:"error"};function Lf(n){var e;xy();let t=(e=n.useBinaryFormat)!==null&&e!==void 0?e:!0;return{async unary(i,r,s,o,a,l){let{serialize:c,parse:u}=dc(i,t,n.jsonOptions,n.binaryOptions);return s=s===void 0?n.defaultTimeoutMs:s<=0?void 0:s,await Nf({interceptors:n.interceptors,signal:r,timeoutMs:s,req:{stream:!1,service:i.parent,method:i,requestMethod:"POST",url:uc(n.baseUrl,i),header:hc(t,s,o,!1),contextValues:l??oc(),message:a},next:async f=>{var h;let p=await((h=n.fetch)!==null&&h!==void 0?h:globalThis.fetch)(f.url,Object.assign(Object.assign({},Sy),{method:f.requestMethod,headers:f.header,signal:f.signal,body:sc(0,c(f.message))})),{headerError:_}=fc(p.status,p.headers);if(!p.body)throw _!==void 0?_:"missing response body";let m=rc(p.body).getReader(),v,x;for(;;){let A=await m.read();if(A.done)break;let{flags:M,data:R}=A.value;if((M&ic)===ic)throw new Le("protocol error: received unsupported compressed output",be.Internal);if(M===128){if(v!==void 0)throw"extra trailer";v=ac(R);continue}if(x!==void 0)throw new Le("extra message",be.Unimplemented);x=u(R)}if(v===void 0)throw _!==void 0?_:new Le("missing trailer",p.headers.has(ci)?be.Unimplemented:be.Unknown);if(aa(v,p.headers),x===void 0)throw new Le("missing message",v.has(ci)?be.Unimplemented:be.Unknown);return{stream:!1,service:i.parent,method:i,header:p.headers,message:x,trailer:v}}})},async stream(i,r,s,o,a,l){let{serialize:c,parse:u}=dc(i,t,n.jsonOptions,n.binaryOptions);function f(d,p,_,m,v){return PA(this,arguments,function*(){let A=rc(d).getReader();if(p){if(!(yield $r(A.read())).done)throw"extra data for trailers-only";return yield $r(void 0)}let M=!1;for(;;){let R=yield $r(A.read());if(R.done)break;let{flags:w,data:y}=R.value;if((w&128)===128){if(M)throw"extra trailer";M=!0;let E=ac(y);aa(E,m),E.forEach((F,I)=>_.set(I,F));continue}if(M)throw"extra message";yield yield $r(u(y))}if(!M)throw"missing trailer"})}async function h(d){if(i.methodKind!="server_streaming")throw"The fetch API does not support streaming request bodies";let p=await d[Symbol.asyncIterator]().next();if(p.done==!0)throw"missing request message";return sc(0,c(p.value))}return s=s===void 0?n.defaultTimeoutMs:s<=0?void 0:s,Pf({interceptors:n.interceptors,signal:r,timeoutMs:s,req:{stream:!0,service:i.parent,method:i,requestMethod:"POST",url:uc(n.baseUrl,i),header:hc(t,s,o,!1),contextValues:l??oc(),message:a},next:async d=>{var p;let m=await((p=n.fetch)!==null&&p!==void 0?p:globalThis.fetch)(d.url,Object.assign(Object.assign({},Sy),{method:d.requestMethod,headers:d.header,signal:d.signal,body:await h(d.message)})),{foundStatus:v,headerError:x}=fc(m.status,m.headers);if(x!=null)throw x;if(!m.body)throw"missing response body";let A=new Headers;return Object.assign(Object.assign({},d),{header:m.headers,trailer:A,message:f(m.body,v,A,m.headers,d.signal)})}})}}}var Us=gt("ChVtaW5kcGFjZS92MS9lZWcucHJvdG8SC21pbmRwYWNlLnYxIuoBCghFZWdCbG9jaxIRCglzdHJlYW1faWQYASABKAQSFgoOc2FtcGxlX3JhdGVfaHoYAiABKAESEAoIY2hhbm5lbHMYAyADKAkSFAoMZmlyc3Rfc2FtcGxlGAQgASgEEg8KB3N0YXJ0X3MYBSABKAESDwoHc2FtcGxlcxgGIAEoDBIRCglzaW11bGF0ZWQYByABKAgSJwoHbWFya2VycxgIIAMoCzIWLm1pbmRwYWNlLnYxLkVlZ01hcmtlchItCghjb250ZW50cxgJIAMoCzIbLm1pbmRwYWNlLnYxLkNoYW5uZWxDb250ZW50IiwKDkNoYW5uZWxDb250ZW50EgwKBHR5cGUYASABKAkSDAoEdW5pdBgCIAEoCSIqCglFZWdNYXJrZXISDgoGc2FtcGxlGAEgASgEEg0KBWxhYmVsGAIgASgJIlMKC01vZGVsVXBkYXRlEgoKAmlkGAEgASgEEhIKCm1vZGVsX2pzb24YAiABKAkSEQoJcGVyc29uX2lkGAogASgJEhEKCXdpdGhkcmF3bhgLIAEoCCKUAgoHVmVyZGljdBISCgpzaG93aW5nX2lkGAEgASgEEg8KB29uc2V0X3MYAiABKAESJQoHb3V0Y29tZRgDIAEoDjIULm1pbmRwYWNlLnYxLk91dGNvbWUSEgoFc2NvcmUYBCABKAFIAIgBARIYCgtwcm9iYWJpbGl0eRgFIAEoAUgBiAEBEg4KBnJlYXNvbhgGIAEoCRIpCgVyYXRlcxgHIAEoCzIaLm1pbmRwYWNlLnYxLkRldGVjdG9yUmF0ZXMSGAoLY29tcGxldGVkX3MYCCABKAFIAogBARIQCghsZWFybmluZxgJIAEoCEIICgZfc2NvcmVCDgoMX3Byb2JhYmlsaXR5Qg4KDF9jb21wbGV0ZWRfcyJbCg1EZXRlY3RvclJhdGVzEhAKCGhpdF9yYXRlGAEgASgBEhgKEGZhbHNlX2FsYXJtX3JhdGUYAiABKAESCwoDYXVjGAMgASgBEhEKCXRocmVzaG9sZBgEIAEoASJgCg5DaGFubmVsUXVhbGl0eRIMCgRuYW1lGAEgASgJEjAKCWNvbmRpdGlvbhgCIAEoDjIdLm1pbmRwYWNlLnYxLkNoYW5uZWxDb25kaXRpb24SDgoGcm1zX3V2GAMgASgBIosCCg1TaWduYWxRdWFsaXR5Eg4KBnRpbWVfcxgBIAEoARItCghjaGFubmVscxgCIAMoCzIbLm1pbmRwYWNlLnYxLkNoYW5uZWxRdWFsaXR5Eg4KBmJsaW5rcxgDIAEoBBIYChBzYW1wbGVzX3JlY2VpdmVkGAQgASgEEhQKDHNhbXBsZXNfbG9zdBgFIAEoBBIRCglzaW11bGF0ZWQYBiABKAgSEAoIbW9kZWxfaWQYByABKAQSJwoIbGVhcm5pbmcYCCABKAsyFS5taW5kcGFjZS52MS5MZWFybmluZxISCgpsaW1pdGF0aW9uGAkgASgJEhkKEXdvcmtsb2FkX21vZGVsX2lkGAogASgEImgKCExlYXJuaW5nEg4KBmluX3VzZRgBIAEoCBIQCghhbnN3ZXJlZBgCIAEoDRIOCgZ0ZXN0ZWQYAyABKA0SEAoDYXVjGAQgASgBSACIAQESEAoIZXZpZGVuY2UYBSABKAFCBgoEX2F1YyJUCgZUcmFjZXMSDwoHc3RhcnRfcxgBIAEoARIWCg5zYW1wbGVfcmF0ZV9oehgCIAEoARIQCghjaGFubmVscxgDIAMoCRIPCgdzYW1wbGVzGAQgAygCIlkKC1Njb3JlZEVwb2NoEiUKB3ZlcmRpY3QYASABKAsyFC5taW5kcGFjZS52MS5WZXJkaWN0EiMKBnRyYWNlcxgCIAEoCzITLm1pbmRwYWNlLnYxLlRyYWNlcyJMChJTaW11bGF0ZWRBdHRlbnRpb24SEgoKc2hvd2luZ19pZBgBIAEoBBIPCgdvbnNldF9zGAIgASgBEhEKCXAzMDBfZ2FpbhgDIAEoASpmCgdPdXRjb21lEhcKE09VVENPTUVfVU5TUEVDSUZJRUQQABIUChBPVVRDT01FX0RFVEVDVEVEEAESFgoST1VUQ09NRV9VTkRFVEVDVEVEEAISFAoQT1VUQ09NRV9VTlVTQUJMRRADKukBChBDaGFubmVsQ29uZGl0aW9uEiEKHUNIQU5ORUxfQ09ORElUSU9OX1VOU1BFQ0lGSUVEEAASGgoWQ0hBTk5FTF9DT05ESVRJT05fR09PRBABEhoKFkNIQU5ORUxfQ09ORElUSU9OX0ZMQVQQAhIcChhDSEFOTkVMX0NPTkRJVElPTl9SQUlMRUQQAxIbChdDSEFOTkVMX0NPTkRJVElPTl9OT0lTWRAEEhsKF0NIQU5ORUxfQ09ORElUSU9OX01BSU5TEAUSIgoeQ0hBTk5FTF9DT05ESVRJT05fTk9UX0FfTlVNQkVSEAZiBnByb3RvMw");var My=gt("ChZtaW5kcGFjZS92MS9jcmV3LnByb3RvEgttaW5kcGFjZS52MSKlAQoIUHJlc2VuY2USDwoHc3RhdGlvbhgBIAEoCRIRCglwZXJzb25faWQYAiABKAkSDAoEbmFtZRgDIAEoCRIQCghvbl9icmVhaxgEIAEoCBIMCgRsZWFkGAUgASgIEg4KBnNraWxscxgGIAMoCRINCgVhcmVhcxgHIAMoCRIPCgdzaW5jZV9zGAggASgBEhcKD2ZvbGxvd3NfYW5vdGhlchgJIAEoCCJDCgZTaWduSW4SDAoEbmFtZRgBIAEoCRIMCgRsZWFkGAIgASgIEg4KBnNraWxscxgDIAMoCRINCgVhcmVhcxgEIAMoCSKBAQoSU2V0UHJlc2VuY2VSZXF1ZXN0EiYKB3NpZ25faW4YASABKAsyEy5taW5kcGFjZS52MS5TaWduSW5IABISCghzaWduX291dBgCIAEoCEgAEhIKCG9uX2JyZWFrGAMgASgISAASEQoJcGVyc29uX2lkGAQgASgJQggKBmNoYW5nZSJkCgRDcmV3EigKCXByZXNlbmNlcxgBIAMoCzIVLm1pbmRwYWNlLnYxLlByZXNlbmNlEg4KBnNraWxscxgCIAMoCRINCgVhcmVhcxgDIAMoCRITCgthZG1pdHNfbGVhZBgEIAEoCGIGcHJvdG8z");var mc=gt("ChdtaW5kcGFjZS92MS9yb3Zlci5wcm90bxILbWluZHBhY2UudjEiIQoFUG9pbnQSCwoDeF9tGAEgASgBEgsKA3lfbRgCIAEoASJvCgxDYXBhYmlsaXRpZXMSEwoLZm9sbG93X3BhdGgYASABKAgSEgoKaGFuZF9kcml2ZRgCIAEoCBIQCghyZWNoYXJnZRgDIAEoCBIUCgxzZW5kX21lc3NhZ2UYBCABKAgSDgoGY2FtZXJhGAUgASgIImUKCkdpdmVuT3JkZXISDwoHc3RhdGlvbhgBIAEoCRIPCgd0YXNrX2lkGAIgASgEEhEKCXBlcnNvbl9pZBgDIAEoCRIPCgd0YWtlbl9zGAQgASgBEhEKCWF1dG9waWxvdBgFIAEoCCKQCAoKUm92ZXJTdGF0ZRIKCgJpZBgBIAEoCRIMCgRuYW1lGAIgASgJEg4KBmNvbG91chgDIAEoCRIOCgZudW1iZXIYBCABKA0SDgoGdGltZV9zGAUgASgBEiQKCHBvc2l0aW9uGAYgASgLMhIubWluZHBhY2UudjEuUG9pbnQSEwoLaGVhZGluZ19yYWQYByABKAESFQoNc3BlZWRfbV9wZXJfcxgIIAEoARITCgZlbmVyZ3kYCSABKAFIAIgBARInCghhY3Rpdml0eRgKIAEoDjIVLm1pbmRwYWNlLnYxLkFjdGl2aXR5Eg4KBnJlYXNvbhgLIAEoCRIgCgRwYXRoGAwgAygLMhIubWluZHBhY2UudjEuUG9pbnQSLwoMY2FwYWJpbGl0aWVzGA0gASgLMhkubWluZHBhY2UudjEuQ2FwYWJpbGl0aWVzEhEKCXNpbXVsYXRlZBgOIAEoCBIbChNjb250cm9sbGluZ19zdGF0aW9uGA8gASgJEh0KEGxhc3RfY29tbWFuZGVkX3MYECABKAFIAYgBARIgChNsYXN0X3NlbnRfbWVzc2FnZV9zGBEgASgBSAKIAQESHAoPbGFzdF9yZWNoYXJnZV9zGBIgASgBSAOIAQESGQoRbWF4X3NwZWVkX21fcGVyX3MYEyABKAESGgoSbWF4X3R1cm5fcmFkX3Blcl9zGBQgASgBEisKCmxhc3Rfb3JkZXIYFSABKAsyFy5taW5kcGFjZS52MS5HaXZlbk9yZGVyEjAKD2xhc3Rfc2VuZF9vcmRlchgWIAEoCzIXLm1pbmRwYWNlLnYxLkdpdmVuT3JkZXISNAoTbGFzdF9yZWNoYXJnZV9vcmRlchgXIAEoCzIXLm1pbmRwYWNlLnYxLkdpdmVuT3JkZXISGAoLbGFzdF9zdG9wX3MYGCABKAFIBIgBARIgChNsYXN0X21vdmluZ19vcmRlcl9zGBkgASgBSAWIAQESEAoIc3RvcHBpbmcYGiABKAgSFQoIcmFkaXVzX20YGyABKAFIBogBARIOCgZza2lsbHMYHCADKAkSHAoUd2FpdGluZ19mb3Jfcm92ZXJfaWQYHSABKAkSHQoQc3RhbmRvZmZfc2luY2VfcxgeIAEoAUgHiAEBEhUKCGpvaW5lZF9zGCcgASgBSAiIAQFCCQoHX2VuZXJneUITChFfbGFzdF9jb21tYW5kZWRfc0IWChRfbGFzdF9zZW50X21lc3NhZ2Vfc0ISChBfbGFzdF9yZWNoYXJnZV9zQg4KDF9sYXN0X3N0b3Bfc0IWChRfbGFzdF9tb3Zpbmdfb3JkZXJfc0ILCglfcmFkaXVzX21CEwoRX3N0YW5kb2ZmX3NpbmNlX3NCCwoJX2pvaW5lZF9zIjMKCkZvbGxvd1BhdGgSJQoJd2F5cG9pbnRzGAEgAygLMhIubWluZHBhY2UudjEuUG9pbnQiKgoJSGFuZERyaXZlEg8KB2ZvcndhcmQYASABKAESDAoEdHVybhgCIAEoASIGCgRTdG9wIgoKCFJlY2hhcmdlIg0KC1NlbmRNZXNzYWdlIu0BCgVPcmRlchIuCgtmb2xsb3dfcGF0aBgBIAEoCzIXLm1pbmRwYWNlLnYxLkZvbGxvd1BhdGhIABIsCgpoYW5kX2RyaXZlGAIgASgLMhYubWluZHBhY2UudjEuSGFuZERyaXZlSAASIQoEc3RvcBgDIAEoCzIRLm1pbmRwYWNlLnYxLlN0b3BIABIpCghyZWNoYXJnZRgEIAEoCzIVLm1pbmRwYWNlLnYxLlJlY2hhcmdlSAASMAoMc2VuZF9tZXNzYWdlGAUgASgLMhgubWluZHBhY2UudjEuU2VuZE1lc3NhZ2VIAEIGCgRraW5kIssBCgxSb3ZlckNvbW1hbmQSCgoCaWQYASABKAkSEAoIcm92ZXJfaWQYAiABKAkSDwoHc3RhdGlvbhgDIAEoCRIQCghpc3N1ZWRfcxgEIAEoARIhCgVvcmRlchgFIAEoCzISLm1pbmRwYWNlLnYxLk9yZGVyEhQKB2JlZ2FuX3MYBiABKAFIAIgBARIPCgd0YXNrX2lkGAcgASgEEhEKCXBlcnNvbl9pZBgIIAEoCRIRCglhdXRvcGlsb3QYCSABKAhCCgoIX2JlZ2FuX3MibgoNQ29tbWFuZFJlc3VsdBISCgpjb21tYW5kX2lkGAEgASgJEhAKCHJvdmVyX2lkGAIgASgJEg8KB3JlZnVzYWwYAyABKAkSJgoEc3RvcBgEIAEoDjIYLm1pbmRwYWNlLnYxLlN0b3BPdXRjb21lIlEKC0NhbWVyYUltYWdlEhAKCHJvdmVyX2lkGAEgASgJEg4KBnRpbWVfcxgCIAEoARISCgptZWRpYV90eXBlGAMgASgJEgwKBGRhdGEYBCABKAwiPgoGQ2lyY2xlEiIKBmNlbnRyZRgBIAEoCzISLm1pbmRwYWNlLnYxLlBvaW50EhAKCHJhZGl1c19tGAIgASgBIkkKBVBsYWNlEgwKBG5hbWUYASABKAkSIQoEYXJlYRgCIAEoCzITLm1pbmRwYWNlLnYxLkNpcmNsZRIPCgdjaGFyZ2VyGAMgASgIIjwKB1BvbHlnb24SDAoEbmFtZRgBIAEoCRIjCgdjb3JuZXJzGAIgAygLMhIubWluZHBhY2UudjEuUG9pbnQijAEKCUhlaWdodE1hcBIiCgZvcmlnaW4YASABKAsyEi5taW5kcGFjZS52MS5Qb2ludBIRCglzcGFjaW5nX20YAiABKAESDwoHY29sdW1ucxgDIAEoDRIRCgloZWlnaHRzX20YBCADKAISFgoJbWF4X2dyYWRlGAUgASgBSACIAQFCDAoKX21heF9ncmFkZSKHAQoITWFwSW1hZ2USIgoGb3JpZ2luGAEgASgLMhIubWluZHBhY2UudjEuUG9pbnQSDwoHd2lkdGhfbRgCIAEoARIQCghoZWlnaHRfbRgDIAEoARISCgptZWRpYV90eXBlGAQgASgJEgwKBGRhdGEYBSABKAwSEgoKd2FsbF9iZWxvdxgGIAEoDSJTCgtSb3Zlck91dGZpdBIQCghyb3Zlcl9pZBgBIAEoCRIVCghyYWRpdXNfbRgCIAEoAUgAiAEBEg4KBnNraWxscxgDIAMoCUILCglfcmFkaXVzX20i9gIKBFNpdGUSJgoJbGFuZG1hcmtzGAEgAygLMhMubWluZHBhY2UudjEuQ2lyY2xlEiMKBmxhbmRlchgCIAEoCzITLm1pbmRwYWNlLnYxLkNpcmNsZRImCghib3VuZGFyeRgDIAEoCzIULm1pbmRwYWNlLnYxLlBvbHlnb24SJgoIa2VlcF9vdXQYBCADKAsyFC5taW5kcGFjZS52MS5Qb2x5Z29uEicKB3RlcnJhaW4YBSABKAsyFi5taW5kcGFjZS52MS5IZWlnaHRNYXASIgoFcm9ja3MYBiADKAsyEy5taW5kcGFjZS52MS5DaXJjbGUSIgoDbWFwGAcgASgLMhUubWluZHBhY2UudjEuTWFwSW1hZ2USIgoGcGxhY2VzGAggAygLMhIubWluZHBhY2UudjEuUGxhY2USEQoJdGltZV96b25lGAkgASgJEikKB291dGZpdHMYFCADKAsyGC5taW5kcGFjZS52MS5Sb3Zlck91dGZpdCrVAQoIQWN0aXZpdHkSGAoUQUNUSVZJVFlfVU5TUEVDSUZJRUQQABIRCg1BQ1RJVklUWV9JRExFEAESGwoXQUNUSVZJVFlfRk9MTE9XSU5HX1BBVEgQAhIYChRBQ1RJVklUWV9IQU5EX0RSSVZFThADEhUKEUFDVElWSVRZX0NIQVJHSU5HEAQSFAoQQUNUSVZJVFlfSE9MRElORxAFEhIKDkFDVElWSVRZX1NUVUNLEAYSEQoNQUNUSVZJVFlfTE9TVBAHEhEKDUFDVElWSVRZX0xFRlQQCCqAAQoLU3RvcE91dGNvbWUSHAoYU1RPUF9PVVRDT01FX1VOU1BFQ0lGSUVEEAASGgoWU1RPUF9PVVRDT01FX0NPTkZJUk1FRBABEhwKGFNUT1BfT1VUQ09NRV9VTkNPTkZJUk1FRBACEhkKFVNUT1BfT1VUQ09NRV9SRVBMQUNFRBADYgZwcm90bzM");var mr=gt("ChZtaW5kcGFjZS92MS90YXNrLnByb3RvEgttaW5kcGFjZS52MSKZAQoIVGFza1N0ZXASGAoOcmVhY2hfbGFuZG1hcmsYASABKA1IABIWCgxyZWFjaF9sYW5kZXIYAiABKAhIABIWCgxzZW5kX21lc3NhZ2UYAyABKAhIABISCghyZWNoYXJnZRgEIAEoCEgAEhUKC3JlYWNoX3BsYWNlGAUgASgNSAASEAoGYW5zd2VyGAYgASgISABCBgoEa2luZCJRCgxUYXNrUXVlc3Rpb24SDAoEdGV4dBgBIAEoCRIPCgdvcHRpb25zGAIgAygJEg4KBnVyZ2VudBgDIAEoCBISCgpwaWN0dXJlX2lkGAQgASgJIk4KClRhc2tBbnN3ZXISDAoEdGV4dBgBIAEoCRIOCgZ0aW1lX3MYAiABKAESDwoHc3RhdGlvbhgDIAEoCRIRCglwZXJzb25faWQYBCABKAkiNwoHUGljdHVyZRIKCgJpZBgBIAEoCRISCgptZWRpYV90eXBlGAIgASgJEgwKBGRhdGEYAyABKAwiwwYKBFRhc2sSCgoCaWQYASABKAQSIwoEa2luZBgCIAEoDjIVLm1pbmRwYWNlLnYxLlRhc2tLaW5kEhAKCHJvdmVyX2lkGAMgASgJEhAKCGxhbmRtYXJrGAQgASgNEiUKBXBoYXNlGAUgASgOMhYubWluZHBhY2UudjEuVGFza1BoYXNlEicKBm9yaWdpbhgGIAEoDjIXLm1pbmRwYWNlLnYxLlRhc2tPcmlnaW4SEQoJY3JlYXRlZF9zGAcgASgBEhoKDWZpcnN0X3Nob3duX3MYCCABKAFIAIgBARIbCg5hY2tub3dsZWRnZWRfcxgJIAEoAUgBiAEBEhgKC2NvbW1hbmRlZF9zGAogASgBSAKIAQESFAoHZW5kZWRfcxgLIAEoAUgDiAEBEicKBmVuZGluZxgMIAEoDjIXLm1pbmRwYWNlLnYxLlRhc2tFbmRpbmcSDgoGcmVhc29uGA0gASgJEhAKCHNob3dpbmdzGA4gASgNEg8KB292ZXJkdWUYDyABKAgSDAoEbmFtZRgQIAEoCRIkCgVzdGVwcxgRIAMoCzIVLm1pbmRwYWNlLnYxLlRhc2tTdGVwEhIKCnN0ZXBzX2RvbmUYEiABKA0SEQoJaGluZHJhbmNlGBMgASgJEhwKD2ZpcnN0X2NyZWF0ZWRfcxgUIAEoAUgEiAEBEhYKCWZvcm1lcl9pZBgVIAEoBEgFiAEBEg0KBXBsYWNlGBYgASgJEg4KBmpvYl9pZBgXIAEoCRIQCghwcmlvcml0eRgYIAEoARINCgVuZWVkcxgZIAMoCRIrCghxdWVzdGlvbhgaIAEoCzIZLm1pbmRwYWNlLnYxLlRhc2tRdWVzdGlvbhInCgZhbnN3ZXIYGyABKAsyFy5taW5kcGFjZS52MS5UYXNrQW5zd2VyEhEKCWF1dG9waWxvdBgcIAEoCBIhCgVyb3V0ZRgdIAMoCzISLm1pbmRwYWNlLnYxLlBvaW50QhAKDl9maXJzdF9zaG93bl9zQhEKD19hY2tub3dsZWRnZWRfc0IOCgxfY29tbWFuZGVkX3NCCgoIX2VuZGVkX3NCEgoQX2ZpcnN0X2NyZWF0ZWRfc0IMCgpfZm9ybWVyX2lkIq8CCgdTaG93aW5nEgoKAmlkGAEgASgEEg8KB3Rhc2tfaWQYAiABKAQSKAoJdGFza19raW5kGAMgASgOMhUubWluZHBhY2UudjEuVGFza0tpbmQSEAoIcm92ZXJfaWQYBCABKAkSEAoIbGFuZG1hcmsYBSABKA0SJgoEa2luZBgGIAEoDjIYLm1pbmRwYWNlLnYxLlNob3dpbmdLaW5kEhIKCnJlbGVhc2VkX3MYByABKAESFAoHb25zZXRfcxgIIAEoAUgAiAEBEhIKCmR1cmF0aW9uX3MYCSABKAESEwoLdHJhY2VwYXJlbnQYCiABKAkSEQoJdGFza19uYW1lGAsgASgJEg0KBXBsYWNlGAwgASgJEhAKCHF1ZXN0aW9uGA0gASgJQgoKCF9vbnNldF9zIj0KCVRhc2tRdWVyeRIKCgJpZBgBIAEoCRIVCg1hZnRlcl90YXNrX2lkGAIgASgEEg0KBWxpbWl0GAMgASgNIl0KCFRhc2tQYWdlEhAKCHF1ZXJ5X2lkGAEgASgJEiAKBXRhc2tzGAIgAygLMhEubWluZHBhY2UudjEuVGFzaxIMCgRtb3JlGAMgASgIEg8KB2ZhaWx1cmUYBCABKAkicAoNU3RhdGlvbkNsYWltcxIPCgdzdGF0aW9uGAEgASgJEhAKCGF0dGVuZGVkGAIgASgIEicKBmNsYWltcxgDIAMoCzIXLm1pbmRwYWNlLnYxLlJvdmVyQ2xhaW0SEwoLdmFsaWRfZm9yX3MYBCABKAEiZAoKUm92ZXJDbGFpbRIQCghyb3Zlcl9pZBgBIAEoCRIRCglyZWNoYXJnZXMYAiABKAgSEQoJc3VibWl0dGVkGAMgASgIEg0KBXNob3duGAQgASgIEg8KB3J1bm5pbmcYBSABKAgqdwoIVGFza0tpbmQSGQoVVEFTS19LSU5EX1VOU1BFQ0lGSUVEEAASGgoWVEFTS19LSU5EX1NFTkRfTUVTU0FHRRABEhwKGFRBU0tfS0lORF9HT19UT19MQU5ETUFSSxACEhYKElRBU0tfS0lORF9SRUNIQVJHRRADKoIBCglUYXNrUGhhc2USGgoWVEFTS19QSEFTRV9VTlNQRUNJRklFRBAAEhUKEVRBU0tfUEhBU0VfUVVFVUVEEAESFAoQVEFTS19QSEFTRV9TSE9XThACEhYKElRBU0tfUEhBU0VfUlVOTklORxADEhQKEFRBU0tfUEhBU0VfRU5ERUQQBCpyCgpUYXNrRW5kaW5nEhsKF1RBU0tfRU5ESU5HX1VOU1BFQ0lGSUVEEAASFAoQVEFTS19FTkRJTkdfRE9ORRABEhkKFVRBU0tfRU5ESU5HX0NBTkNFTExFRBACEhYKElRBU0tfRU5ESU5HX0ZBSUxFRBADKqQBCgpUYXNrT3JpZ2luEhsKF1RBU0tfT1JJR0lOX1VOU1BFQ0lGSUVEEAASFgoSVEFTS19PUklHSU5fUkFORE9NEAESGQoVVEFTS19PUklHSU5fU1VCTUlUVEVEEAISGgoWVEFTS19PUklHSU5fTE9XX0VORVJHWRADEhMKD1RBU0tfT1JJR0lOX0pPQhAEEhUKEVRBU0tfT1JJR0lOX1JPVkVSEAUqdgoLU2hvd2luZ0tpbmQSHAoYU0hPV0lOR19LSU5EX1VOU1BFQ0lGSUVEEAASFgoSU0hPV0lOR19LSU5EX0ZJUlNUEAESFwoTU0hPV0lOR19LSU5EX1JFUEVBVBACEhgKFFNIT1dJTkdfS0lORF9XQVJOSU5HEANiBnByb3RvMw",[mc]);var gc=gt("ChVtaW5kcGFjZS92MS9qb2IucHJvdG8SC21pbmRwYWNlLnYxIsIECgNKb2ISCgoCaWQYASABKAkSDAoEbmFtZRgCIAEoCRINCgVwbGFjZRgDIAEoCRIMCgRraW5kGAQgASgJEhAKCHJvdmVyX2lkGAUgASgJEg0KBW5lZWRzGAYgAygJEhAKCHByaW9yaXR5GAcgASgBEhQKB3N0YXJ0X3MYCCABKAFIAIgBARISCgVkdWVfcxgJIAEoAUgBiAEBEg0KBWV2ZXJ5GAogASgJEisKCHF1ZXN0aW9uGAsgASgLMhkubWluZHBhY2UudjEuVGFza1F1ZXN0aW9uEiQKBXBoYXNlGBQgASgOMhUubWluZHBhY2UudjEuSm9iUGhhc2USEQoJY3JlYXRlZF9zGBUgASgBEhYKCXN0YXJ0ZWRfcxgWIAEoAUgCiAEBEhQKB2VuZGVkX3MYFyABKAFIA4gBARIPCgd0YXNrX2lkGBggASgEEhUKDXRhc2tfcm92ZXJfaWQYGSABKAkSDgoGcmVhc29uGBogASgJEicKBmFuc3dlchgbIAEoCzIXLm1pbmRwYWNlLnYxLlRhc2tBbnN3ZXISDAoEbGF0ZRgcIAEoCBIuCgpyZWN1cnJlbmNlGB0gASgLMhoubWluZHBhY2UudjEuSm9iUmVjdXJyZW5jZRIXCg9mb3JtZXJfcm92ZXJfaWQYHiABKAkSDgoGbnVtYmVyGB8gASgEEgwKBGxpbmUYICABKA1CCgoIX3N0YXJ0X3NCCAoGX2R1ZV9zQgwKCl9zdGFydGVkX3NCCgoIX2VuZGVkX3MigwEKDUpvYlJlY3VycmVuY2USEQoJc2VyaWVzX2lkGAEgASgJEg0KBWluZGV4GAIgASgEEhUKDWZpcnN0X3N0YXJ0X3MYAyABKAESGAoLZmlyc3RfZHVlX3MYBCABKAFIAIgBARIPCgdza2lwcGVkGAUgASgEQg4KDF9maXJzdF9kdWVfcyJ+CglKb2JDb3VudHMSDwoHd2FpdGluZxgBIAEoDRIPCgdydW5uaW5nGAIgASgNEgwKBGRvbmUYAyABKA0SDgoGZmFpbGVkGAQgASgNEhEKCWNhbmNlbGxlZBgFIAEoDRIMCgRsYXRlGAYgASgNEhAKCHJldmlzaW9uGAcgASgEInsKCUpvYkZpbHRlchIOCgZzZWFyY2gYASABKAkSJQoGcGhhc2VzGAIgAygOMhUubWluZHBhY2UudjEuSm9iUGhhc2USDAoEbGF0ZRgDIAEoCBIKCgJpZBgEIAEoCRIOCgZvZmZzZXQYBSABKA0SDQoFbGltaXQYBiABKA0iOwoHSm9iTGlzdBIeCgRqb2JzGAEgAygLMhAubWluZHBhY2UudjEuSm9iEhAKCG1hdGNoaW5nGAIgASgNImcKDkFkZEpvYnNSZXF1ZXN0Eg0KBXRhYmxlGAEgASgMEhIKCnRhYmxlX25hbWUYAiABKAkSHgoEam9icxgDIAMoCzIQLm1pbmRwYWNlLnYxLkpvYhISCgpyZXF1ZXN0X2lkGAQgASgJIjwKD0FkZEpvYnNSZXNwb25zZRINCgVhZGRlZBgBIAEoDRINCgVrbm93bhgCIAEoDRILCgNpZHMYAyADKAkiHgoQQ2FuY2VsSm9iUmVxdWVzdBIKCgJpZBgBIAEoCSIpCghKb2JGYXVsdBIMCgRsaW5lGAEgASgNEg8KB3Byb2JsZW0YAiABKAkimAEKCUpvYlVwbG9hZBIMCgRwYWdlGAEgASgNEg0KBXBhZ2VzGAIgASgNEh4KBGpvYnMYAyADKAsyEC5taW5kcGFjZS52MS5Kb2ISEgoKdGFibGVfbmFtZRgEIAEoCRIlCgZmYXVsdHMYBSADKAsyFS5taW5kcGFjZS52MS5Kb2JGYXVsdBITCgtmYXVsdF9jb3VudBgGIAEoDSLGAQoKSm9iUmVxdWVzdBIKCgJpZBgBIAEoCRIWCglleHBpcmVzX3MYAiABKAFIAYgBARIlCgNhZGQYAyABKAsyFi5taW5kcGFjZS52MS5Kb2JVcGxvYWRIABImCgRsaXN0GAQgASgLMhYubWluZHBhY2UudjEuSm9iRmlsdGVySAASEwoJY2FuY2VsX2lkGAUgASgJSAASGAoOcmV0ZWxsX3NpbmNlX3MYBiABKAFIAEIICgZhY3Rpb25CDAoKX2V4cGlyZXNfcyLdAQoISm9iUmVwbHkSEgoKcmVxdWVzdF9pZBgBIAEoCRIoCgdyZWZ1c2FsGAIgASgOMhcubWluZHBhY2UudjEuSm9iUmVmdXNhbBIOCgZyZWFzb24YAyABKAkSDAoEcGFnZRgEIAEoDRIWCgluZXh0X3BhZ2UYBSABKA1IAIgBARIrCgVhZGRlZBgGIAEoCzIcLm1pbmRwYWNlLnYxLkFkZEpvYnNSZXNwb25zZRIiCgRsaXN0GAcgASgLMhQubWluZHBhY2UudjEuSm9iTGlzdEIMCgpfbmV4dF9wYWdlIn4KCkpvYkNoYW5nZXMSEAoIc2VxdWVuY2UYASABKAQSDgoGdGltZV9zGAIgASgBEh4KBGpvYnMYAyADKAsyEC5taW5kcGFjZS52MS5Kb2ISGwoOcmV0b2xkX3NpbmNlX3MYBCABKAFIAIgBAUIRCg9fcmV0b2xkX3NpbmNlX3MqlgEKCEpvYlBoYXNlEhkKFUpPQl9QSEFTRV9VTlNQRUNJRklFRBAAEhUKEUpPQl9QSEFTRV9XQUlUSU5HEAESFQoRSk9CX1BIQVNFX1JVTk5JTkcQAhISCg5KT0JfUEhBU0VfRE9ORRADEhQKEEpPQl9QSEFTRV9GQUlMRUQQBBIXChNKT0JfUEhBU0VfQ0FOQ0VMTEVEEAUqpgEKCkpvYlJlZnVzYWwSGwoXSk9CX1JFRlVTQUxfVU5TUEVDSUZJRUQQABIXChNKT0JfUkVGVVNBTF9JTlZBTElEEAESFAoQSk9CX1JFRlVTQUxfRlVMTBACEhsKF0pPQl9SRUZVU0FMX1VOS05PV05fSk9CEAMSFQoRSk9CX1JFRlVTQUxfRU5ERUQQBBIYChRKT0JfUkVGVVNBTF9VTlNUT1JFRBAFYgZwcm90bzM",[mr]);var Ey=gt("ChZtaW5kcGFjZS92MS9ub2RlLnByb3RvEgttaW5kcGFjZS52MSJECgVBbGFybRIKCgJpZBgBIAEoCRIMCgR0ZXh0GAIgASgJEhAKCHJvdmVyX2lkGAMgASgJEg8KB3NpbmNlX3MYBCABKAEiWgoNQ2xvY2tFc3RpbWF0ZRINCgVjbG9jaxgBIAEoCRIQCghvZmZzZXRfcxgCIAEoARIRCglkcmlmdF9wcG0YAyABKAESFQoNdW5jZXJ0YWludHlfcxgEIAEoASKIAwoJSGVhcnRiZWF0EgwKBG5vZGUYASABKAkSDAoEcm9sZRgCIAEoCRIPCgdzdGF0aW9uGAMgASgJEg4KBnRpbWVfcxgEIAEoARIOCgZkZXRhaWwYBSABKAkSIgoGYWxhcm1zGAYgAygLMhIubWluZHBhY2UudjEuQWxhcm0SNgoIY291bnRlcnMYByADKAsyJC5taW5kcGFjZS52MS5IZWFydGJlYXQuQ291bnRlcnNFbnRyeRIqCgZjbG9ja3MYCCADKAsyGi5taW5kcGFjZS52MS5DbG9ja0VzdGltYXRlEhAKCHJlc3RhcnRzGAkgASgNEhMKC2luc3RhbmNlX2lkGAogASgEEhUKDXJ1bm5pbmdfZm9yX3MYCyABKAESDwoHbGVhdmluZxgMIAEoCBITCgtzaXRlX2RpZ2VzdBgNIAEoCRIRCglyb3Zlcl9pZHMYDiADKAkaLwoNQ291bnRlcnNFbnRyeRILCgNrZXkYASABKAkSDQoFdmFsdWUYAiABKAQ6AjgBIkkKCkNsb2NrUHJvYmUSEwoLc2l0ZV90aW1lX3MYASABKAESFwoKa2VwdF9mb3JfcxgCIAEoAUgAiAEBQg0KC19rZXB0X2Zvcl9zIo8CCgdSdW5JbmZvEhYKDmZvcm1hdF92ZXJzaW9uGAEgASgNEhgKEG1pbmRwYWNlX3ZlcnNpb24YAiABKAkSEQoJc3RhcnRlZF9zGAMgASgBEhIKCnN0YXJ0ZWRfYXQYBCABKAkSDAoEc2l0ZRgFIAEoCRIPCgdzdGF0aW9uGAYgASgJEhUKDXNjZW5hcmlvX3RvbWwYByABKAkSFQoNb3BlcmF0b3JfbmFtZRgIIAEoCRIaChJzaW11bGF0ZWRfb3BlcmF0b3IYCSABKAgSFQoNc2ltdWxhdGVkX2VlZxgKIAEoCBIYChBzaW11bGF0ZWRfcm92ZXJzGAsgASgIEhEKCXBlcnNvbl9pZBgMIAEoCWIGcHJvdG8z");var vc=gt("ChptaW5kcGFjZS92MS93b3JrbG9hZC5wcm90bxILbWluZHBhY2UudjEiawoIV29ya2xvYWQSDgoGdGltZV9zGAEgASgBEhIKBWluZGV4GAIgASgBSACIAQESDgoGcmVhc29uGAMgASgJEg4KBmRwcmltZRgEIAEoARIRCglzaW11bGF0ZWQYBSABKAhCCAoGX2luZGV4IkIKDVdvcmtsb2FkTW9kZWwSCgoCaWQYASABKAQSEgoKbW9kZWxfanNvbhgCIAEoCRIRCglyZXN0X2pzb24YAyABKAkiQgoQV29ya2xvYWRSZWNlaXB0cxIuCghyZWNlaXB0cxgBIAMoCzIcLm1pbmRwYWNlLnYxLldvcmtsb2FkUmVjZWlwdCJMCg9Xb3JrbG9hZFJlY2VpcHQSEQoJcmVhZGluZ19zGAEgASgBEg4KBnRpbWVfcxgCIAEoARIWCg5hZnRlcl9zZXF1ZW5jZRgDIAEoBCIvCg9TaW11bGF0ZWRFZmZvcnQSDgoGdGltZV9zGAEgASgBEgwKBGJ1c3kYAiABKAhiBnByb3RvMw");var Ay=gt("ChttaW5kcGFjZS92MS9zY2hlZHVsZXIucHJvdG8SC21pbmRwYWNlLnYxIugECgxTdGF0aW9uU3RhdGUSDgoGdGltZV9zGAEgASgBEiAKBXRhc2tzGAIgAygLMhEubWluZHBhY2UudjEuVGFzaxIUCgxxdWV1ZV9sZW5ndGgYAyABKA0SJQoHc2hvd2luZxgEIAEoCzIULm1pbmRwYWNlLnYxLlNob3dpbmcSDgoGcG9saWN5GAUgASgJEhIKCmludGVydmFsX3MYBiABKAESDgoGcmVhc29uGAcgASgJEhAKCGZhbGxiYWNrGAggASgJEg4KBnBhdXNlZBgJIAEoCBIZChFzZWxlY3RlZF9yb3Zlcl9pZBgKIAEoCRInCghvcGVyYXRvchgLIAEoDjIVLm1pbmRwYWNlLnYxLk9wZXJhdG9yEhIKCnRhc2tzX2RvbmUYDCABKA0SFwoKdGFza19saW1pdBgNIAEoDUgAiAEBEhAKCGZpbmlzaGVkGA4gASgIEhAKCHJldmlzaW9uGA8gASgEEhYKDm1pbl9pbnRlcnZhbF9zGBAgASgBEhYKDm1heF9pbnRlcnZhbF9zGBEgASgBEhQKDHNjaGVkdWxlcl9pZBgSIAEoBBIUCgxhY3RpbmdfZm9yX3MYEyABKAESFAoMdGFza3NfZmFpbGVkGBQgASgNEicKDGZhaWxlZF90YXNrcxgVIAMoCzIRLm1pbmRwYWNlLnYxLlRhc2sSJAoEam9icxgWIAEoCzIWLm1pbmRwYWNlLnYxLkpvYkNvdW50cxIuCglhdXRvcGlsb3QYFyABKAsyGy5taW5kcGFjZS52MS5BdXRvcGlsb3RTdGF0ZUINCgtfdGFza19saW1pdCJACg5BdXRvcGlsb3RTdGF0ZRITCgtpZGxlX3JlYXNvbhgBIAEoCRIZChFzdG9wcGVkX3JvdmVyX2lkcxgCIAMoCSIxCgpSZXN1bXB0aW9uEhAKCHJvdmVyX2lkGAEgASgJEhEKCWRlY2lkZWRfcxgCIAEoASI/CgtHaXZlbkFuc3dlchIPCgd0YXNrX2lkGAEgASgEEgwKBHRleHQYAiABKAkSEQoJcGVyc29uX2lkGAMgASgJIiwKBURyYXduEhIKCnNob3dpbmdfaWQYASABKAQSDwoHb25zZXRfcxgCIAEoASIuCglTZWxlY3Rpb24SEAoIcm92ZXJfaWQYASABKAkSDwoHdGFza19pZBgCIAEoBCLUAQoKU3VibWlzc2lvbhIjCgRraW5kGAEgASgOMhUubWluZHBhY2UudjEuVGFza0tpbmQSEAoIcm92ZXJfaWQYAiABKAkSEAoIbGFuZG1hcmsYAyABKA0SEQoJa2luZF9uYW1lGAQgASgJEhEKCWFueV9yb3ZlchgFIAEoCBINCgVwbGFjZRgGIAEoCRIrCghxdWVzdGlvbhgHIAEoCzIZLm1pbmRwYWNlLnYxLlRhc2tRdWVzdGlvbhIMCgRuYW1lGAggASgJEg0KBW5lZWRzGAkgAygJIvgDChBTY2hlZHVsZXJSZXF1ZXN0EgoKAmlkGAEgASgJEg4KBnRpbWVfcxgCIAEoARIjCgVkcmF3bhgDIAEoCzISLm1pbmRwYWNlLnYxLkRyYXduSAASKAoGc2VsZWN0GAQgASgLMhYubWluZHBhY2UudjEuU2VsZWN0aW9uSAASKQoGc3VibWl0GAUgASgLMhcubWluZHBhY2UudjEuU3VibWlzc2lvbkgAEhgKDmNhbmNlbF90YXNrX2lkGAYgASgESAASKQoIb3ZlcnJ1bGUYByABKA4yFS5taW5kcGFjZS52MS5PdmVycnVsZUgAEhcKDXN3aXRjaF9wb2xpY3kYCCABKAlIABIqCgloYW5kX292ZXIYCSABKA4yFS5taW5kcGFjZS52MS5PcGVyYXRvckgAEhcKDXJldmVhbF9taXNzZWQYCiABKAhIABIqCgZhbnN3ZXIYCyABKAsyGC5taW5kcGFjZS52MS5HaXZlbkFuc3dlckgAEjMKEHJlc3VtZV9hdXRvcGlsb3QYDCABKAsyFy5taW5kcGFjZS52MS5SZXN1bXB0aW9uSAASGgoQcHJlc2VudGluZ19mb3JfcxgNIAEoAUgAEhYKCWV4cGlyZXNfcxgUIAEoAUgBiAEBQggKBmFjdGlvbkIMCgpfZXhwaXJlc19zIpMBCg5TY2hlZHVsZXJSZXBseRISCgpyZXF1ZXN0X2lkGAEgASgJEg8KB3JlZnVzYWwYAiABKAkSDwoHdGFza19pZBgDIAEoBBIVCg1hY3Rpb25fZGlnZXN0GAQgASgGEh4KEXJlcXVlc3RfdGltZV9iaXRzGAUgASgGSACIAQFCFAoSX3JlcXVlc3RfdGltZV9iaXRzIqABCgxUYXNrSGFuZG92ZXISCgoCaWQYASABKAQSFAoMc2NoZWR1bGVyX2lkGAIgASgEEiAKBXRhc2tzGAMgAygLMhEubWluZHBhY2UudjEuVGFzaxIsCgdhbnN3ZXJzGAQgAygLMhsubWluZHBhY2UudjEuU2NoZWR1bGVyUmVwbHkSHgoEam9icxgFIAMoCzIQLm1pbmRwYWNlLnYxLkpvYiImCg9IYW5kb3ZlclJlY2VpcHQSEwoLaGFuZG92ZXJfaWQYASABKAQiUAoIRGVjaXNpb24SEgoKaW50ZXJ2YWxfcxgBIAEoARIOCgZyZWFzb24YAiABKAkSDgoGcG9saWN5GAMgASgJEhAKCGZhbGxiYWNrGAQgASgIIp0HCgVFdmVudBIQCghzZXF1ZW5jZRgBIAEoBBIOCgZ0aW1lX3MYAiABKAESJAoHY3JlYXRlZBgDIAEoCzIRLm1pbmRwYWNlLnYxLlRhc2tIABIoCghyZWxlYXNlZBgEIAEoCzIULm1pbmRwYWNlLnYxLlNob3dpbmdIABIlCgVzaG93bhgFIAEoCzIULm1pbmRwYWNlLnYxLlNob3dpbmdIABInCgd2ZXJkaWN0GAYgASgLMhQubWluZHBhY2UudjEuVmVyZGljdEgAEikKDGFja25vd2xlZGdlZBgHIAEoCzIRLm1pbmRwYWNlLnYxLlRhc2tIABIjCgZtaXNzZWQYCCABKAsyES5taW5kcGFjZS52MS5UYXNrSAASJgoJY29tbWFuZGVkGAkgASgLMhEubWluZHBhY2UudjEuVGFza0gAEiQKB2Fycml2ZWQYCiABKAsyES5taW5kcGFjZS52MS5UYXNrSAASJAoHb3ZlcmR1ZRgLIAEoCzIRLm1pbmRwYWNlLnYxLlRhc2tIABIiCgVlbmRlZBgMIAEoCzIRLm1pbmRwYWNlLnYxLlRhc2tIABIpCghkZWNpc2lvbhgNIAEoCzIVLm1pbmRwYWNlLnYxLkRlY2lzaW9uSAASKgoIc2VsZWN0ZWQYDiABKAsyFi5taW5kcGFjZS52MS5TZWxlY3Rpb25IABIqCglvdmVycnVsZWQYDyABKA4yFS5taW5kcGFjZS52MS5PdmVycnVsZUgAEiwKC2hhbmRlZF9vdmVyGBAgASgOMhUubWluZHBhY2UudjEuT3BlcmF0b3JIABIYCg5wb2xpY3lfc3RhcnRlZBgRIAEoCUgAEhkKD3JldmVhbGVkX21pc3NlZBgSIAEoCEgAEiUKCHJldHVybmVkGBMgASgLMhEubWluZHBhY2UudjEuVGFza0gAEiYKCWF1dG9tYXRlZBgUIAEoCzIRLm1pbmRwYWNlLnYxLlRhc2tIABIlCghhbnN3ZXJlZBgVIAEoCzIRLm1pbmRwYWNlLnYxLlRhc2tIABI0ChFyZXN1bWVkX2F1dG9waWxvdBgWIAEoCzIXLm1pbmRwYWNlLnYxLlJlc3VtcHRpb25IABIlCghyZWZlcnJlZBgXIAEoCzIRLm1pbmRwYWNlLnYxLlRhc2tIABIpCgh3b3JrbG9hZBhQIAEoCzIVLm1pbmRwYWNlLnYxLldvcmtsb2FkSABCBgoEd2hhdCpQCghPcGVyYXRvchIYChRPUEVSQVRPUl9VTlNQRUNJRklFRBAAEhIKDk9QRVJBVE9SX0hVTUFOEAESFgoST1BFUkFUT1JfU0lNVUxBVEVEEAIqeQoIT3ZlcnJ1bGUSGAoUT1ZFUlJVTEVfVU5TUEVDSUZJRUQQABISCg5PVkVSUlVMRV9QQVVTRRABEhMKD09WRVJSVUxFX1JFU1VNRRACEhMKD09WRVJSVUxFX1NMT1dFUhADEhUKEU9WRVJSVUxFX05FWFRfTk9XEARiBnByb3RvMw",[Us,gc,mr,vc]);var wy=gt("ChltaW5kcGFjZS92MS9zZXNzaW9uLnByb3RvEgttaW5kcGFjZS52MSK9AQoMU2Vzc2lvblN0YXRlEh8KBHN0ZXAYASABKAsyES5taW5kcGFjZS52MS5TdGVwEhUKDWNhbl9jYWxpYnJhdGUYAiABKAgSDgoGc3RhdHVzGAMgASgJEgwKBG92ZXIYBCABKAgSFQoNb3BlcmF0b3JfbmFtZRgFIAEoCRIRCglwZXJzb25faWQYBiABKAkSFQoNcGFjZV9pc19maXhlZBgHIAEoCBIWCg5uYW1lX3dpdGhkcmF3bhgIIAEoCCL/AQoEU3RlcBIKCgJpZBgBIAEoBBINCgV0aXRsZRgCIAEoCRIMCgR0ZXh0GAMgASgJEiQKB3BpY3R1cmUYBCADKAsyEy5taW5kcGFjZS52MS5GaWd1cmUSKAoJcXVlc3Rpb25zGAUgAygLMhUubWluZHBhY2UudjEuUXVlc3Rpb24SDwoHYnV0dG9ucxgGIAMoCRISCgplbGVjdHJvZGVzGAcgASgIEikKBWJsb2NrGAggASgLMhoubWluZHBhY2UudjEuU3RpbXVsdXNCbG9jaxIuCgZyZXN1bHQYCSABKAsyHi5taW5kcGFjZS52MS5DYWxpYnJhdGlvblJlc3VsdCKxAQoIUXVlc3Rpb24SDAoEdGV4dBgBIAEoCRInCgdvcHRpb25zGAIgASgLMhQubWluZHBhY2UudjEuT3B0aW9uc0gAEiMKBXNjYWxlGAMgASgLMhIubWluZHBhY2UudjEuU2NhbGVIABIWCgxudW1iZXJfdXBfdG8YBCABKA1IABITCglncmlkX3NpZGUYBSABKA1IABIUCgp0ZXh0X3VwX3RvGAYgASgNSABCBgoEa2luZCIaCgdPcHRpb25zEg8KB29wdGlvbnMYASADKAkiVQoFU2NhbGUSCwoDbWluGAEgASgFEgsKA21heBgCIAEoBRIMCgRzdGVwGAMgASgNEhEKCW1pbl9sYWJlbBgEIAEoCRIRCgltYXhfbGFiZWwYBSABKAkipQEKBkZpZ3VyZRIJCgF4GAEgASgBEgkKAXkYAiABKAESDAoEc2l6ZRgDIAEoARIOCgZjb2xvdXIYBCABKAkSIwoFc2hhcGUYBSABKA4yEi5taW5kcGFjZS52MS5TaGFwZUgAEg4KBHRleHQYBiABKAlIABIqCgl0YXNrX2ljb24YByABKA4yFS5taW5kcGFjZS52MS5UYXNrS2luZEgAQgYKBGtpbmQiqgEKDVN0aW11bHVzQmxvY2sSLQoHc3RpbXVsaRgBIAMoCzIcLm1pbmRwYWNlLnYxLlBsYW5uZWRTdGltdWx1cxIlCghiYWNrZHJvcBgCIAMoCzITLm1pbmRwYWNlLnYxLkZpZ3VyZRIMCgRrZXlzGAMgAygJEg8KB3N0YXJ0X3MYBCABKAESDQoFZW5kX3MYBSABKAESFQoNYmVzaWRlX3JvdmVycxgGIAEoCCJ7Cg9QbGFubmVkU3RpbXVsdXMSCgoCaWQYASABKA0SEQoJcGxhbm5lZF9zGAIgASgBEhIKCmR1cmF0aW9uX3MYAyABKAESJAoHcGljdHVyZRgEIAMoCzITLm1pbmRwYWNlLnYxLkZpZ3VyZRIPCgd0b25lX2h6GAUgASgBIs0BChFDYWxpYnJhdGlvblJlc3VsdBILCgNhdWMYASABKAESIwoGdGFyZ2V0GAIgASgLMhMubWluZHBhY2UudjEuVHJhY2VzEiYKCW5vbnRhcmdldBgDIAEoCzITLm1pbmRwYWNlLnYxLlRyYWNlcxIPCgd0YXJnZXRzGAQgASgNEhIKCm5vbnRhcmdldHMYBSABKA0SEAoIcmVqZWN0ZWQYBiABKA0SFAoMYmVzdF9jaGFubmVsGAcgASgJEhEKCXNpbXVsYXRlZBgIIAEoCCLQAQoOU2Vzc2lvblJlcXVlc3QSDwoHc3RlcF9pZBgBIAEoBBITCgljYWxpYnJhdGUYAiABKAhIABIpCgZhbnN3ZXIYAyABKAsyFy5taW5kcGFjZS52MS5TdGVwQW5zd2VySAASKwoJcHJlc2VudGVkGAQgASgLMhYubWluZHBhY2UudjEuUHJlc2VudGVkSAASKgoJa2V5X3ByZXNzGAUgASgLMhUubWluZHBhY2UudjEuS2V5UHJlc3NIABIKCgJpZBgGIAEoCUIICgZhY3Rpb24iMwoMU2Vzc2lvblJlcGx5EhIKCnJlcXVlc3RfaWQYASABKAkSDwoHcmVmdXNhbBgCIAEoCSItCgpTdGVwQW5zd2VyEg4KBmJ1dHRvbhgBIAEoDRIPCgdhbnN3ZXJzGAIgAygJIjEKCVByZXNlbnRlZBITCgtzdGltdWx1c19pZBgBIAEoDRIPCgdvbnNldF9zGAIgASgBIicKCEtleVByZXNzEgsKA2tleRgBIAEoCRIOCgZ0aW1lX3MYAiABKAEiTgoNU3RpbXVsdXNPbnNldBINCgVsYWJlbBgBIAEoCRIPCgdvbnNldF9zGAIgASgBEhAKCGF1ZGl0b3J5GAMgASgIEgsKA2tleRgEIAEoCSp6CgVTaGFwZRIVChFTSEFQRV9VTlNQRUNJRklFRBAAEhAKDFNIQVBFX1NRVUFSRRABEhAKDFNIQVBFX0NJUkNMRRACEhIKDlNIQVBFX1RSSUFOR0xFEAMSEQoNU0hBUEVfRElBTU9ORBAEEg8KC1NIQVBFX0NST1NTEAViBnByb3RvMw",[Us,mr]);var LA=gt("ChltaW5kcGFjZS92MS9nYXRld2F5LnByb3RvEgttaW5kcGFjZS52MSI3CgxXYXRjaFJlcXVlc3QSDgoGc2lnbmFsGAEgASgIEhcKD2NhbWVyYV9yb3Zlcl9pZBgCIAEoCSJ1Cg9Db25zb2xlU2V0dGluZ3MSFgoOdW5rbm93bl9idXR0b24YASABKAgSGAoQcGhvdG9kaW9kZV9wYXRjaBgCIAEoCBIXCg9kaXNwbGF5X2RlbGF5X3MYAyABKAESFwoPa2VlcF91bmFuc3dlcmVkGAQgASgIIuYBCgdXZWxjb21lEhEKCXNpdGVfbmFtZRgBIAEoCRIPCgdzdGF0aW9uGAIgASgJEh8KBHNpdGUYAyABKAsyES5taW5kcGFjZS52MS5TaXRlEi0KB2NvbnNvbGUYBCABKAsyHC5taW5kcGFjZS52MS5Db25zb2xlU2V0dGluZ3MSDQoFc3BlZWQYBSABKAESEgoKZWVnX3NvdXJjZRgGIAEoCRIVCg1zaW11bGF0ZWRfZWVnGAcgASgIEgwKBHJvbGUYCCABKAkSEAoIcG9saWNpZXMYCSADKAkSDQoFa2luZHMYCiADKAkiRQoKTm9kZUhlYWx0aBIpCgloZWFydGJlYXQYASABKAsyFi5taW5kcGFjZS52MS5IZWFydGJlYXQSDAoEbG9zdBgCIAEoCCLsBAoGVXBkYXRlEg4KBnRpbWVfcxgBIAEoARIlCgd3ZWxjb21lGAIgASgLMhQubWluZHBhY2UudjEuV2VsY29tZRIqCgdzdGF0aW9uGAMgASgLMhkubWluZHBhY2UudjEuU3RhdGlvblN0YXRlEicKBnJvdmVycxgEIAMoCzIXLm1pbmRwYWNlLnYxLlJvdmVyU3RhdGUSIgoGZXZlbnRzGAUgAygLMhIubWluZHBhY2UudjEuRXZlbnQSIgoGYWxhcm1zGAYgAygLMhIubWluZHBhY2UudjEuQWxhcm0SJgoFbm9kZXMYByADKAsyFy5taW5kcGFjZS52MS5Ob2RlSGVhbHRoEhQKDHByZXNlbnRlcl9pZBgIIAEoCRIrCgdxdWFsaXR5GAkgASgLMhoubWluZHBhY2UudjEuU2lnbmFsUXVhbGl0eRIjCgZ0cmFjZXMYCiADKAsyEy5taW5kcGFjZS52MS5UcmFjZXMSKAoGZXBvY2hzGAsgAygLMhgubWluZHBhY2UudjEuU2NvcmVkRXBvY2gSKAoGY2FtZXJhGAwgASgLMhgubWluZHBhY2UudjEuQ2FtZXJhSW1hZ2USKgoHc2Vzc2lvbhgNIAEoCzIZLm1pbmRwYWNlLnYxLlNlc3Npb25TdGF0ZRIfCgRjcmV3GFogASgLMhEubWluZHBhY2UudjEuQ3JldxIiChp1bmNvbmZpcm1lZF9zdG9wX3JvdmVyX2lkcxgOIAMoCRIPCgd1bmhlYXJkGA8gAygJEigKCXdvcmtsb2FkcxhQIAMoCzIVLm1pbmRwYWNlLnYxLldvcmtsb2FkIkAKEFN5bmNDbG9ja1JlcXVlc3QSLAoIZXN0aW1hdGUYASABKAsyGi5taW5kcGFjZS52MS5DbG9ja0VzdGltYXRlIigKEVN5bmNDbG9ja1Jlc3BvbnNlEhMKC3NpdGVfdGltZV9zGAEgASgBIlEKFUNsYWltUHJlc2VudGVyUmVxdWVzdBIUCgxwcmVzZW50ZXJfaWQYASABKAkSEQoJdGFrZV9vdmVyGAIgASgIEg8KB3JlbGVhc2UYAyABKAgiKQoWQ2xhaW1QcmVzZW50ZXJSZXNwb25zZRIPCgdncmFudGVkGAEgASgIIocBChJSZXBvcnREcmF3blJlcXVlc3QSIQoFZHJhd24YASABKAsyEi5taW5kcGFjZS52MS5EcmF3bhIUCgxwcmVzZW50ZXJfaWQYAiABKAkSIAoTc2ltdWxhdGVkX3AzMDBfZ2FpbhgDIAEoAUgAiAEBQhYKFF9zaW11bGF0ZWRfcDMwMF9nYWluIqQBChNDb21tYW5kUm92ZXJSZXF1ZXN0EhAKCHJvdmVyX2lkGAEgASgJEiEKBW9yZGVyGAIgASgLMhIubWluZHBhY2UudjEuT3JkZXISEgoKcmVxdWVzdF9pZBgDIAEoCRIVCghpc3N1ZWRfcxgEIAEoAUgAiAEBEhQKB2JlZ2FuX3MYBSABKAFIAYgBAUILCglfaXNzdWVkX3NCCgoIX2JlZ2FuX3MiEAoOU3RvcEFsbFJlcXVlc3QiTgoRU3VibWl0VGFza1JlcXVlc3QSJQoEdGFzaxgBIAEoCzIXLm1pbmRwYWNlLnYxLlN1Ym1pc3Npb24SEgoKcmVxdWVzdF9pZBgCIAEoCSIkChFDYW5jZWxUYXNrUmVxdWVzdBIPCgd0YXNrX2lkGAEgASgEIiEKDkdldFRhc2tSZXF1ZXN0Eg8KB3Rhc2tfaWQYASABKAQiKQoQTGlzdFRhc2tzUmVxdWVzdBIVCg1hZnRlcl90YXNrX2lkGAEgASgEIkMKEUxpc3RUYXNrc1Jlc3BvbnNlEiAKBXRhc2tzGAEgAygLMhEubWluZHBhY2UudjEuVGFzaxIMCgRtb3JlGAIgASgIIngKEkFza1F1ZXN0aW9uUmVxdWVzdBIrCghxdWVzdGlvbhgBIAEoCzIZLm1pbmRwYWNlLnYxLlRhc2tRdWVzdGlvbhIPCgdwaWN0dXJlGAIgASgMEhAKCHJvdmVyX2lkGAMgASgJEhIKCnJlcXVlc3RfaWQYBCABKAkiHwoRR2V0UGljdHVyZVJlcXVlc3QSCgoCaWQYASABKAkiYgoQUGxhblJvdXRlUmVxdWVzdBIQCghyb3Zlcl9pZBgBIAEoCRIPCgVwbGFjZRgCIAEoCUgAEiMKBGFyZWEYAyABKAsyEy5taW5kcGFjZS52MS5DaXJjbGVIAEIGCgRnb2FsIkAKFU92ZXJydWxlUGFjaW5nUmVxdWVzdBInCghvdmVycnVsZRgBIAEoDjIVLm1pbmRwYWNlLnYxLk92ZXJydWxlIhUKE1JldmVhbE1pc3NlZFJlcXVlc3QiJQoTU3dpdGNoUG9saWN5UmVxdWVzdBIOCgZwb2xpY3kYASABKAkiOgoPSGFuZE92ZXJSZXF1ZXN0EicKCG9wZXJhdG9yGAEgASgOMhUubWluZHBhY2UudjEuT3BlcmF0b3IiHwoMQ29uZmlybWF0aW9uEg8KB3Rhc2tfaWQYASABKAQyiQ4KB0dhdGV3YXkSOQoFV2F0Y2gSGS5taW5kcGFjZS52MS5XYXRjaFJlcXVlc3QaEy5taW5kcGFjZS52MS5VcGRhdGUwARJKCglTeW5jQ2xvY2sSHS5taW5kcGFjZS52MS5TeW5jQ2xvY2tSZXF1ZXN0Gh4ubWluZHBhY2UudjEuU3luY0Nsb2NrUmVzcG9uc2USWQoOQ2xhaW1QcmVzZW50ZXISIi5taW5kcGFjZS52MS5DbGFpbVByZXNlbnRlclJlcXVlc3QaIy5taW5kcGFjZS52MS5DbGFpbVByZXNlbnRlclJlc3BvbnNlEkkKC1JlcG9ydERyYXduEh8ubWluZHBhY2UudjEuUmVwb3J0RHJhd25SZXF1ZXN0GhkubWluZHBhY2UudjEuQ29uZmlybWF0aW9uEkAKC1NlbGVjdFJvdmVyEhYubWluZHBhY2UudjEuU2VsZWN0aW9uGhkubWluZHBhY2UudjEuQ29uZmlybWF0aW9uEksKDENvbW1hbmRSb3ZlchIgLm1pbmRwYWNlLnYxLkNvbW1hbmRSb3ZlclJlcXVlc3QaGS5taW5kcGFjZS52MS5Db25maXJtYXRpb24SQQoHU3RvcEFsbBIbLm1pbmRwYWNlLnYxLlN0b3BBbGxSZXF1ZXN0GhkubWluZHBhY2UudjEuQ29uZmlybWF0aW9uEkcKClN1Ym1pdFRhc2sSHi5taW5kcGFjZS52MS5TdWJtaXRUYXNrUmVxdWVzdBoZLm1pbmRwYWNlLnYxLkNvbmZpcm1hdGlvbhJHCgpDYW5jZWxUYXNrEh4ubWluZHBhY2UudjEuQ2FuY2VsVGFza1JlcXVlc3QaGS5taW5kcGFjZS52MS5Db25maXJtYXRpb24SOQoHR2V0VGFzaxIbLm1pbmRwYWNlLnYxLkdldFRhc2tSZXF1ZXN0GhEubWluZHBhY2UudjEuVGFzaxJKCglMaXN0VGFza3MSHS5taW5kcGFjZS52MS5MaXN0VGFza3NSZXF1ZXN0Gh4ubWluZHBhY2UudjEuTGlzdFRhc2tzUmVzcG9uc2USRAoHQWRkSm9icxIbLm1pbmRwYWNlLnYxLkFkZEpvYnNSZXF1ZXN0GhwubWluZHBhY2UudjEuQWRkSm9ic1Jlc3BvbnNlEjgKCExpc3RKb2JzEhYubWluZHBhY2UudjEuSm9iRmlsdGVyGhQubWluZHBhY2UudjEuSm9iTGlzdBJFCglDYW5jZWxKb2ISHS5taW5kcGFjZS52MS5DYW5jZWxKb2JSZXF1ZXN0GhkubWluZHBhY2UudjEuQ29uZmlybWF0aW9uEkkKC0Fza1F1ZXN0aW9uEh8ubWluZHBhY2UudjEuQXNrUXVlc3Rpb25SZXF1ZXN0GhkubWluZHBhY2UudjEuQ29uZmlybWF0aW9uEkUKDkFuc3dlclF1ZXN0aW9uEhgubWluZHBhY2UudjEuR2l2ZW5BbnN3ZXIaGS5taW5kcGFjZS52MS5Db25maXJtYXRpb24SQgoKR2V0UGljdHVyZRIeLm1pbmRwYWNlLnYxLkdldFBpY3R1cmVSZXF1ZXN0GhQubWluZHBhY2UudjEuUGljdHVyZRJDCglQbGFuUm91dGUSHS5taW5kcGFjZS52MS5QbGFuUm91dGVSZXF1ZXN0GhcubWluZHBhY2UudjEuRm9sbG93UGF0aBJFCg9SZXN1bWVBdXRvcGlsb3QSFy5taW5kcGFjZS52MS5SZXN1bXB0aW9uGhkubWluZHBhY2UudjEuQ29uZmlybWF0aW9uEk8KDk92ZXJydWxlUGFjaW5nEiIubWluZHBhY2UudjEuT3ZlcnJ1bGVQYWNpbmdSZXF1ZXN0GhkubWluZHBhY2UudjEuQ29uZmlybWF0aW9uEksKDFJldmVhbE1pc3NlZBIgLm1pbmRwYWNlLnYxLlJldmVhbE1pc3NlZFJlcXVlc3QaGS5taW5kcGFjZS52MS5Db25maXJtYXRpb24SRgoMQWN0SW5TZXNzaW9uEhsubWluZHBhY2UudjEuU2Vzc2lvblJlcXVlc3QaGS5taW5kcGFjZS52MS5Db25maXJtYXRpb24SRQoLU2V0UHJlc2VuY2USHy5taW5kcGFjZS52MS5TZXRQcmVzZW5jZVJlcXVlc3QaFS5taW5kcGFjZS52MS5QcmVzZW5jZRJLCgxTd2l0Y2hQb2xpY3kSIC5taW5kcGFjZS52MS5Td2l0Y2hQb2xpY3lSZXF1ZXN0GhkubWluZHBhY2UudjEuQ29uZmlybWF0aW9uEkMKCEhhbmRPdmVyEhwubWluZHBhY2UudjEuSGFuZE92ZXJSZXF1ZXN0GhkubWluZHBhY2UudjEuQ29uZmlybWF0aW9uYgZwcm90bzM",[My,Us,gc,Ey,mc,Ay,wy,mr,vc]);var Ty=hy(LA,0);var yc=n=>Ef(Ty,Lf(n));var FA=3,_c=200,[DA]=performance.getEntriesByType("navigation"),Ry=!["h2","h3"].includes(DA?.nextHopProtocol??"");async function Iy(n){if(!Ry)return n();for(let e=0;e<FA;e++){let t=await navigator.locks.request(`stream-${e}`,{ifAvailable:!0},async i=>i&&{result:await n()});if(t)return t.result}}var Ff=new Map,Cy=n=>async e=>{if(e.stream||e.signal.aborted)return n(e);let t=new AbortController;e.signal.addEventListener("abort",()=>t.abort(e.signal.reason)),Ff.set(t,performance.now());try{return await n({...e,signal:t.signal})}finally{Ff.delete(t)}};function Ny(){for(let[n,e]of Ff)performance.now()-e<_c||n.abort(new Le("it gave way to a stop",be.Unavailable))}var Py=new BroadcastChannel("make-way");Py.onmessage=Ny;function Df(){Ry&&(Ny(),Py.postMessage(null))}var Ly=n=>`mindpace.v1.${n}`;function Fy(n,e){try{let t=sessionStorage.getItem(Ly(n));return t===null?e:JSON.parse(t)}catch{return e}}function Dy(n,e){try{sessionStorage.setItem(Ly(n),JSON.stringify(e))}catch{}}function xc(n,e,t){return addEventListener("pagehide",()=>Dy(n,t())),Fy(n,e)}function on(n,e){let t=Oe(Fy(n,e));return Nt(()=>Dy(n,t.value)),t}var Mn=on("token","");function Uf(){let n=new URLSearchParams(location.hash.slice(1).replaceAll("+","%2B")).get("token");n&&(Mn.value=n,history.replaceState(null,"",location.pathname))}var Bf=n=>/^[!-~]+$/.test(n),Uy=n=>e=>(Bf(Mn.peek())&&e.header.set("authorization",`Bearer ${Mn.peek()}`),n(e)),Of={baseUrl:location.origin,interceptors:[Uy]},Rt=yc({...Of,interceptors:[Uy,Cy]}),kf=yc(Of),By=yc({...Of,fetch:(n,e)=>fetch(n,{...e,keepalive:!0})}),Pn={timeoutMs:2e3},bc=n=>new Promise(e=>setTimeout(e,n));var UA=16,Oy=5,Gf=class{speed=1;probes=[];best={localMs:0,siteS:0,roundTripMs:1/0};async greet(e,t){(e!==this.speed||Math.abs(this.localMs(t)-performance.now())>1e3)&&(this.speed=e>0?e:1,this.probes=[],this.best={localMs:performance.now(),siteS:t,roundTripMs:1/0});for(let i=0;i<Oy;i++)await this.probe()}get synchronised(){return this.probes.length>=Oy}siteTimeS(e=performance.now()){return this.best.siteS+(e-this.best.localMs)/1e3*this.speed}localMs(e){return this.best.localMs+this.realMs(e-this.best.siteS)}realMs(e){return e*1e3/this.speed}async probe(){let e=this.synchronised?{clock:"console",offsetS:this.siteTimeS(0),uncertaintyS:this.best.roundTripMs/2e3*this.speed}:void 0,t=performance.now(),i=await Rt.syncClock({estimate:e},Pn).catch(()=>{});if(!i)return;let r=performance.now()-t,s={localMs:t+r/2,siteS:i.siteTimeS,roundTripMs:r};Math.abs(this.localMs(s.siteS)-s.localMs)>r+this.best.roundTripMs+10&&(this.probes=[]),this.probes=[...this.probes.slice(1-UA),s],this.best=this.probes.reduce((a,l)=>a.roundTripMs<l.roundTripMs?a:l)}},ut=new Gf;var BA=6e3,ca=Oe(),ky=0;function an(n,e=!1){ca.value={text:n,failed:e},clearTimeout(ky),ky=setTimeout(Bs,BA)}function Bs(){ca.value=void 0}async function pn(n,e){try{return await e,!0}catch(t){let{code:i,rawMessage:r}=Le.from(t),s=[be.Unavailable,be.DeadlineExceeded,be.Unknown].includes(i);return i!==be.Canceled&&an(`${n} was ${s?"not confirmed":"refused"}: ${r}`,!0),!1}}var OA=2e3,kA=200,da=8,GA=1500,VA=1500,En=Oe("connecting"),tt=Oe(),Ze=Oe(),$t=Oe(),Bt=Oe([]),Vn=Oe([]),Mc=Oe([]),vr=Oe([]),ks=Oe([]),Os=Oe(new Map),ha=Oe(""),Qr=Oe(),Xi=Oe([]),gr=Oe([]),Gs=Oe(),wt=Oe(0),Gy=_e(()=>new Map(Bt.value.map(n=>[n.id,n]))),mn=n=>Gy.value.get(n),jr=n=>mn(n)?.name??n,ua=_e(()=>Bt.value.filter(n=>n.simulated).length),Vs=_e(()=>ua.value>0&&ua.value<Bt.value.length),Qt=_e(()=>En.value==="live"),zs=_e(()=>En.value==="lost"&&($t.value?.step?$t.value.over:Ze.value?.finished===!0)),Ws=_e(()=>tt.value?.role==="experimenter"),es=_e(()=>Ws.value||tt.value?.role==="operator"),ts=_e(()=>tt.value!==void 0&&!es.value),Yi=_e(()=>Ze.value?.operator===2),Zi=_e(()=>Qt.value&&es.value),Ot=_e(()=>Zi.value&&!Yi.value),yr=_e(()=>$t.value?.paceIsFixed===!0),fa=_e(()=>Ot.value&&!yr.value);function Ei(n){let e=wt.value-n;return ut.realMs(e)>GA?e:void 0}var Ac=_e(()=>zs.value||Ze.value&&Ei(Ze.value.timeS)===void 0?Ze.value:void 0),Vf,Sc=new Map;function Vy(n){Vf=n,Ho(()=>{if(n.welcome&&WA(n.welcome,n.timeS),n.station&&(Ze.value=n.station),n.session&&($t.value=n.session),n.rovers.length>0&&(Bt.value=HA(n.rovers)),n.events.length>0&&(Vn.value=[...Vn.value,...n.events].slice(-OA)),n.epochs.length>0&&(gr.value=[...gr.value,...n.epochs].slice(-kA)),n.alarms.length+Mc.value.length>0&&(Mc.value=n.alarms),n.nodes.length>0){let e=n.nodes.map(t=>[t.heartbeat?.node??"",t]);Os.value=new Map([...Os.value,...e])}if(n.traces.length>0){let e=n.timeS-2*da;Xi.value=[...Xi.value.filter(t=>t.startS>e),...n.traces]}n.quality&&(Qr.value=n.quality),n.camera&&(Gs.value=n.camera),Wf(vr,n.unheard),zA(n),ha.value=n.presenterId,En.value="live"})}function zy(){return Vf&&{...Vf,welcome:tt.value,station:Ze.value,session:$t.value,quality:Qr.value,camera:Gs.value,rovers:[...Bt.value],events:[...Vn.value],epochs:[...gr.value],traces:[...Xi.value],nodes:[...Os.value.values()]}}function Wf(n,e){JSON.stringify(n.value)!==JSON.stringify(e)&&(n.value=e)}function zA({unconfirmedStopRoverIds:n,welcome:e}){let t=performance.now(),i=e?t:t+VA;Sc=new Map(n.map(s=>[s,Sc.get(s)??i]));let r=s=>(Sc.get(s)??t)<=t;Wf(ks,n.filter(r))}Qt.subscribe(n=>{n||Wf(ks,[...Sc.keys()])});function WA(n,e){ut.greet(n.speed,e),wt.value=e,tt.value=n,Ze.value=$t.value=Qr.value=Gs.value=void 0,Bt.value=Vn.value=gr.value=Xi.value=[],Os.value=new Map}function HA(n){let e=new Map(Gy.value);for(let t of n)e.set(t.id,t);return[...e.values()].filter(t=>t.activity!==8).sort((t,i)=>t.number-i.number)}var XA=4e3,YA=300,Tc={id:"",name:"all rovers"},ma=new EventTarget,ns=on("stops",[]),Hs=new Map,Hf=_e(()=>ns.value.filter(n=>n.unsent)),Xf=_e(()=>ns.value.filter(n=>n.failure)),wc=(n,e)=>n.id===Tc.id||n.id===e;function pa(n,e){let t=ns.value.filter(i=>i.id!==n.id);ns.value=e?[...t,{id:n.id,name:n.name,...e}]:t}var Yf=n=>pa(n,void 0),Xs=()=>Ys(Tc);async function Ys(n){if(ts.value){an("A viewer cannot stop rovers.",!0);return}ma.dispatchEvent(new Event("stop"));let e=Hf.value.some(i=>wc(n,i.id));ns.value=ns.value.filter(i=>!wc(n,i.id));let t=ZA(n);for(pa(n,{unsent:e}),an(`Stopping ${n.name}\u2026`);;){let i=await KA(n,t.signal);if(Hs.get(n.id)!==t)return;if(!i||JA(i)){Hs.delete(n.id),$A(n,i);return}if(Bs(),pa(n,{unsent:!0}),await bc(YA),Hs.get(n.id)!==t)return}}function ZA(n){for(let[t,i]of Hs)wc(n,t)&&(Hs.delete(t),setTimeout(()=>i.abort(),_c));let e=new AbortController;return Hs.set(n.id,e),e}async function KA({id:n},e){let t={timeoutMs:XA,signal:e};Df();let i=setTimeout(Df,_c);try{n===Tc.id?await kf.stopAll({},t):await kf.commandRover({roverId:n,order:{kind:{case:"stop",value:{}}}},t);return}catch(r){return Le.from(r)}finally{clearTimeout(i)}}var JA=n=>n.metadata.has("grpc-status"),qA=n=>Qt.value&&ks.value.some(e=>wc(n,e));function $A(n,e){if(!e){pa(n,void 0),an(n.id===Tc.id?"All rovers stopped.":`${n.name} stopped.`);return}Bs();let t=e.code===be.Unavailable,i=`The stop of ${n.name} ${t?"was not confirmed":"failed"}: ${e.rawMessage}`;pa(n,{failure:{text:i,unconfirmed:t}})}function Wy(){for(let n of ns.value)n.failure||Ys(n);Nt(()=>{for(let n of Xf.value)n.failure?.unconfirmed&&qA(n)&&Yf(n)})}var QA=5e3,Zf=new AbortController;ma.addEventListener("stop",()=>{Zf.abort(),Zf=new AbortController});function Hy(n){if(n.activity===7)return"No contact. This is its last known state.";let e=n.controllingStation;return e&&e!==tt.value?.station?`Station ${e} controls it.`:void 0}function _r(n,e){return Ot.value&&n?.capabilities?.[e]===!0&&n.activity!==7}function Rc(n,e,t){let i=ut.synchronised?ut.siteTimeS():void 0,r={roverId:n.id,order:{kind:e},issuedS:i,beganS:t};return Rt.commandRover(r,{timeoutMs:QA,signal:Zf.signal})}var ga=(n,e)=>pn(`The order to ${n.name}`,Rc(n,e));var jA=500,Ln=Oe(""),Tt=_e(()=>mn(Ln.value)),Kf=0,Xy=-1/0,Ic=!1;Nt(()=>{let n=Ze.value;Ot.value&&(Ic=!1),n&&!Ic&&Kf===0&&performance.now()-Xy>jA&&(Ln.value=n.selectedRoverId)});var Yy;function Zy(n){Yy=n}async function ui(n){Ln.value=n,Ic=!Ot.value,!Ic&&(Kf++,await Yy,await pn("The selection",Rt.selectRover({roverId:n},Pn)),Kf--,Xy=performance.now())}var ew=100,Ky=.15,Cc={stop:1,leftShoulder:4,rightShoulder:5},$f=["KeyW","KeyA","KeyS","KeyD"],jn=Oe([]),qf=!1,Jy=!1,xr,Jf=0;function Nc(n,e){jn.value.includes(n)||(jn.value=[...jn.value,n],Qf(e))}function Ks(n){jn.value.includes(n)&&(jn.value=jn.value.filter(e=>e!==n),Qf())}function Zs(){jn.peek().length>0&&(jn.value=[]),qf=!1,qy()}function qy(){xr&&Rc(xr.rover,{case:"handDrive",value:{forward:0,turn:0}},xr.beganS).catch(()=>{}),xr=void 0}function tw(){let e=("getGamepads"in navigator&&document.hasFocus()?navigator.getGamepads():[]).find(r=>r?.mapping==="standard"),t=r=>e?.buttons[r]?.pressed??!1;if(t(Cc.stop)&&!Jy&&Xs(),Jy=t(Cc.stop),!t(Cc.leftShoulder)&&!t(Cc.rightShoulder)){qf=!!e;return}let i=r=>{let s=-(e?.axes[r]??0);return Math.sign(s)*Math.max(0,Math.abs(s)-Ky)/(1-Ky)};return qf?{forward:i(1),turn:i(0)}:void 0}function nw(){let n=e=>Number(jn.value.includes(e));if(jn.value.length!==0)return{forward:n("KeyW")-n("KeyS"),turn:n("KeyA")-n("KeyD")}}function Qf(n=performance.now()){let e=tw()??nw(),t=Tt.value;if(!e)qy();else if(!t||!_r(t,"handDrive"))Zs();else{xr||Bs();let i=xr??={rover:t,beganS:ut.siteTimeS(n)};if(Jf>=2)return;Jf++,Rc(t,{case:"handDrive",value:e},i.beganS).catch(r=>{xr===i&&(Zs(),an(`Driving ${t.name} ended: ${Le.from(r).rawMessage}. Press anew to drive.`,!0))}).finally(()=>Jf--)}}function $y(){setInterval(()=>Qf(),ew),addEventListener("blur",Zs),document.addEventListener("visibilitychange",Zs),ma.addEventListener("stop",()=>{xr=void 0,Zs()}),Ln.subscribe(Zs)}var iw=Symbol.for("pv"),rw=0;function g(n,e,t,i,r,s){e||(e={});var o,a,l=e;if("ref"in l&&typeof n!="function")for(a in l={},e)a=="ref"?o=e[a]:l[a]=e[a];var c={type:n,props:l,key:t,ref:o,__k:null,__:null,__b:0,__e:null,__c:null,constructor:iw,__v:--rw,__i:-1,__u:0};return(r||s)&&(c.__source=r,c.__self=s),Qe.vnode&&Qe.vnode(c),c}var sw={send:"M12 11v10M8.5 21h7M12 9.5v.01M8.5 6a5 5 0 0 0 0 7M15.5 6a5 5 0 0 1 0 7M5.5 3.2a9 9 0 0 0 0 12.6M18.5 3.2a9 9 0 0 1 0 12.6",landmark:"M6 21V3M6 4h13l-3.5 4.5L19 13H6",recharge:"M13.5 2.5 5 13.5h6l-1 8 9-11.5h-6.5z",task:"M9 5H5.5v16h13V5H15M9 3h6v4H9zM9 12h6M9 16h6",lander:"M8 13V8l2.5-4h3L16 8v5zM6.5 13h11M8 13l-3.5 7M16 13l3.5 7M3 20h3M18 20h3M12 13v3",stop:"M8.3 3h7.4L21 8.3v7.4L15.7 21H8.3L3 15.7V8.3zM8.5 12h7",warning:"M12 3.5 2.5 20h19zM12 10v4.5M12 17.2v.01",pause:"M8.5 5v14M15.5 5v14",play:"M7 4.5v15L19 12z",slower:"M7 3h10M7 21h10M8 3c0 6 8 12 8 18M16 3c0 6-8 12-8 18",next:"M5 5v14l10-7zM19 5v14",undo:"M8 5 4 9l4 4M4 9h10a5.5 5.5 0 0 1 0 11h-4",close:"M6 6l12 12M18 6 6 18",check:"M5 12.5 10 17.5 19 7",plus:"M12 5v14M5 12h14",minus:"M5 12h14",fit:"M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",follow:"M12 2v4M12 18v4M2 12h4M18 12h4M12 12v.01M12 5a7 7 0 1 0 0 14 7 7 0 0 0 0-14",orbit:"M16 8.5c3.5.7 6 2.2 6 4 0 2.5-4.5 4.5-10 4.5S2 15 2 12.5C2 10.3 5.5 8.4 11 8M8.5 5l3 3-3 3",window:"M13 4h7v7M20 4l-9 9M18 15v5H4V6h5",help:"M9 9a3 3 0 1 1 4.5 2.6c-1 .6-1.5 1.2-1.5 2.4M12 18v.01",wave:"M2 14h4l2.5 5L13 4c2.5 0 1.5 10 6 10h3",bell:"M4.5 17.5h15c-1.5-1.5-2-3-2-7.5a5.5 5.5 0 0 0-11 0c0 4.5-.5 6-2 7.5M10 20.5h4",up:"M6 15l6-6 6 6",down:"M6 9l6 6 6-6",left:"M15 6l-6 6 6 6",right:"M9 6l6 6-6 6"};function Lt({name:n}){return g("svg",{class:"icon",viewBox:"0 0 24 24","aria-hidden":"true",children:g("path",{d:sw[n]})})}var jy={1:{name:"Send message",icon:"send"},2:{name:"Go to landmark",icon:"landmark"},3:{name:"Recharge",icon:"recharge"}},Js=({kind:n})=>g(Lt,{name:jy[n]?.icon??"task"});function ei({name:n,kind:e,landmark:t}){let i=n||(jy[e]?.name??"Task");return t>0?`${i} ${t}`:i}function jf({kind:n}){switch(n.case){case"reachLandmark":return{name:`Landmark ${n.value}`,how:`Click a route to landmark ${n.value}, then Go.`,drives:!0};case"reachLander":return{name:"Lander",how:"Click a route to the lander, then Go.",drives:!0};case"sendMessage":return{name:"Send message",how:"Press Send message."};case"recharge":return{name:"Recharge",how:"Select the rover again, and press Recharge."};case void 0:return{name:"Unknown step",how:"This console does not know the step."}}}function Pc(n){return n.hindrance?n.hindrance:n.phase!==3&&n.acknowledgedS!==void 0?"its message will come again":void 0}var ow=100,Lc=n=>`${String(n.id)} ${n.endedS??0}`,ep=on("dismissed-failures",[]),tp=_e(()=>(Ze.value?.failedTasks??[]).filter(n=>!ep.value.includes(Lc(n))).reverse());function e_(n){ep.value=[...ep.value,Lc(n)].slice(-ow)}function t_(){let n;Ze.subscribe(e=>{if(!e)return;let t=e.failedTasks.findLast(r=>n?.includes(Lc(r))===!1);n=e.failedTasks.map(Lc);let i=t?.roverId?` of ${jr(t.roverId)}`:"";t&&an(`The task \u201C${ei(t)}\u201D${i} failed: ${t.reason}.`,!0)})}var ln=(n,e,t)=>Math.min(t,Math.max(e,n)),An=(n,e,t)=>n+(e-n)*t;var i_={xM:0,yM:0,spanM:100,azimuthRad:0,elevationRad:.74,fitted:!0},Fc={min:3,max:5e4,close:40},n_={min:.4,max:1.55},rt=xc("view",{...i_},()=>rt),va=Oe(0),qs=on("mode","3d"),zn=on("following",!1);function Ai(n){Object.assign(rt,{fitted:!1},n),is()}function is(){va.value=va.peek()+1}var ya=n=>Ai({spanM:ln(rt.spanM*n,Fc.min,Fc.max)}),_a=()=>ya(1/1.4),Dc=()=>ya(1.4),xa=Math.PI/8;function rs(n,e){let t=ln(rt.elevationRad+e,n_.min,n_.max);Ai({azimuthRad:rt.azimuthRad+n,elevationRad:t})}var r_=(n,e)=>Ai({xM:rt.xM+n.xM-e.xM,yM:rt.yM+n.yM-e.yM});function $s(n){n&&Ai({xM:n.xM,yM:n.yM,spanM:Math.min(rt.spanM,Fc.close)})}function Uc(){zn.value=!1,Ai(i_)}var s_=()=>qs.value=qs.value==="3d"?"map":"3d";function o_(n,e,t){let i=l=>[Math.min(...l),Math.max(...l)],[[r,s],[o,a]]=[i(e.map(l=>l.xM)),i(e.map(l=>l.yM))];Ai({xM:(r+s)/2,yM:(o+a)/2,spanM:Math.max(s-r,a-o,Fc.min)});for(let l=0;l<10;l++){n.aim(t);let c=e.flatMap(p=>n.project(p)??[]),[[u,f],[h,d]]=[i(c.map(p=>p.x)),i(c.map(p=>p.y))];Ai(n.unproject({x:(u+f)/2,y:(h+d)/2})),ya(Math.max((f-u)/(.96*t.width),(d-h)/(.92*t.height))**.6)}Ai({fitted:!0})}var Qs=n=>{pn("The change of pace",Rt.overrulePacing({overrule:n},Pn))},js=()=>Qs(Ze.value?.paused?2:1),ba=n=>{pn("The handover",Rt.handOver({operator:n},Pn))},Bc=n=>{pn("The cancellation",Rt.cancelTask({taskId:n},Pn))};var wn=(n,e)=>Math.hypot(n.xM-e.xM,n.yM-e.yM),a_=100,aw=.7,Oc=on("drafts",{}),kc=()=>`rover/${Ln.value}`,Gc=()=>Oc.value[kc()]??[],Fn=_e(()=>Gc().at(-1)),wi=_e(()=>_r(Tt.value,"followPath")),ip=_e(()=>Fn.value??Tt.value?.path??[]),Vc=_e(()=>{let n=Fn.value??[];return n.map((e,t)=>({from:n[t-1]??Tt.value?.position??e,to:e}))}),zc=_e(()=>(tt.value?.site?.rocks??[]).filter(({centre:n,radiusM:e})=>n&&Vc.value.some(({from:t,to:i})=>lw(t,i,n)<e+aw)));function lw(n,e,t){let[i,r]=[e.xM-n.xM,e.yM-n.yM],s=Math.min(1,((t.xM-n.xM)*i+(t.yM-n.yM)*r)/(i**2+r**2));return s>0?wn(t,{xM:n.xM+s*i,yM:n.yM+s*r}):1/0}function Sa(n,e=kc()){Oc.value={...Oc.value,[e]:n?.slice(-a_)}}function Wc(n){let e=Fn.value??[],t=e.at(-1);!wi.value||e.length>=a_||t&&wn(t,n)===0||Sa([...Gc(),[...e,{xM:n.xM,yM:n.yM}]])}function l_(n){let[e,t,i]=[Gc(),ip.value,kc()];return r=>{n<t.length&&Sa([...e,t.with(n,r)],i)}}var Hc=()=>Sa(Gc().slice(0,-1)),Xc=()=>Sa(void 0);async function Yc(){let[n,e,t]=[Tt.value,Fn.value,kc()];if(!n||!e||!wi.value)return;await ga(n,{case:"followPath",value:{waypoints:e}})&&Oc.value[t]?.at(-1)===e&&Sa(void 0,t)}var cw=700,Ki=Oe(!1),uw={x:()=>Tt.value&&Ys(Tt.value),g:Yc,z:Hc,delete:Xc,f:()=>zn.value=!zn.value,c:()=>$s(Tt.value?.position),m:s_,q:()=>rs(-xa,0),e:()=>rs(xa,0),h:Uc,"+":_a,"=":_a,"-":Dc,p:()=>Ot.value&&js(),n:()=>fa.value&&Qs(4),"?":()=>Ki.value=!Ki.value,"[":()=>c_(-1),"]":()=>c_(1)};function c_(n){let e=Bt.value,t=e.findIndex(r=>r===Tt.value),i=e.at((t+n)%e.length);i&&ui(i.id)}var rp=new Set,u_=-1/0,dw=n=>rp.has(n.code)&&n.timeStamp-u_<cw;function hw(n){let e=n.target instanceof Element&&n.target.closest("input, select, textarea"),t=n.metaKey||n.ctrlKey!==n.altKey&&!n.getModifierState("AltGraph");if(e||t||n.repeat)return;let i=/^(?:Digit|Numpad)(\d)$/.exec(n.code)?.[1],r=uw[n.key.toLowerCase()],s=$f.find(o=>o===n.code);if(s)dw(n)||Nc(s,n.timeStamp);else if(r)r();else if(i){let o=Bt.value.find(({number:a})=>a===(Number(i)||10));o&&ui(o.id)}}function fw(){let n=!1,e=t=>{if(t.key!=="Escape")return;let i=t.type==="keydown";(!n||i&&!t.repeat)&&Xs(),n=i};for(let t of["keydown","keyup"])addEventListener(t,e,{capture:!0});addEventListener("blur",()=>n=!1)}function d_(n){fw(),addEventListener("focus",()=>u_=performance.now()),addEventListener("keydown",e=>{n()&&hw(e),rp.add(e.code)}),addEventListener("keyup",e=>{rp.delete(e.code);for(let t of $f)(t===e.code||e.key==="Meta")&&Ks(t)})}var pw={connecting:"Connecting to the station\u2026",live:"Connecting to the station\u2026",lost:"The station does not answer. Is mindpace running? This page keeps trying.",forbidden:"The station refuses this page. Open it at the address that mindpace printed.","station-full":"The station has no room for another watcher. This page keeps trying, and a stop works meanwhile.","browser-full":"This browser has no connection left for this view. Close another window. A stop works meanwhile."};function h_(){return En.value!=="needs-token"?g(sp,{text:pw[En.value]}):g("main",{class:"sheet",children:g("form",{class:"page narrow",onSubmit:e=>{e.preventDefault();let t=new FormData(e.currentTarget).get("token");typeof t=="string"&&Bf(t.trim())&&(Mn.value=t.trim())},children:[g("h2",{children:"This station needs a token"}),g("p",{children:"Whoever runs the site has one for your role: viewer, operator or experimenter."}),g("label",{class:"field",children:["Token",g("input",{name:"token",type:"password",autocomplete:"off",pattern:"\\s*[!-~]+\\s*",required:!0,autofocus:!0})]}),Mn.value&&g("p",{class:"trouble",children:"That token was not accepted."}),g("button",{class:"button primary",children:"Connect"})]})})}var sp=({text:n})=>g("main",{class:"sheet",children:g("p",{class:"empty",children:n})});function De({icon:n,label:e,shortcut:t,kind:i,pressed:r,disabled:s,onClick:o,children:a}){return g("button",{type:"button",class:`button ${i??""} ${a?"":"square"}`,"aria-label":e,"aria-pressed":r,"aria-keyshortcuts":t?.replace("Esc","Escape"),title:e&&t?`${e} (${t})`:e,disabled:s,onClick:()=>{o()},children:[n&&g(Lt,{name:n}),a,a&&t&&g("kbd",{"aria-hidden":"true",children:t})]})}function Ji({label:n,value:e,options:t,describe:i=String,onChange:r}){return g("select",{"aria-label":n,value:e,onChange:s=>r(s.currentTarget.value),children:t.map(s=>g("option",{value:s,children:i(s)},s))})}function It({title:n,class:e="",aside:t,children:i}){return g("section",{class:`card ${e}`,"aria-label":n,children:[g("header",{children:[g("h2",{children:n}),t]}),i]})}var gn=({children:n})=>g("p",{class:"empty",children:n});function eo(n){let[e,t]=kg({width:0,height:0,rem:14});return Gi(()=>{let i=new ResizeObserver(([r])=>{let s=parseFloat(getComputedStyle(document.documentElement).fontSize);r&&t({width:r.contentRect.width,height:r.contentRect.height,rem:s})});return n.current&&i.observe(n.current),()=>i.disconnect()},[]),e}function br(n,e){let[t,i]=[Math.round(e.width*devicePixelRatio),Math.round(e.height*devicePixelRatio)];(n.width!==t||n.height!==i)&&Object.assign(n,{width:t,height:i});let r=op(n);return r.setTransform(devicePixelRatio,0,0,devicePixelRatio,0,0),r.clearRect(0,0,e.width,e.height),r}function op(n){let e=n.getContext("2d");if(!e)throw new Error("this browser cannot draw on a canvas");return e}function Zc(n,e){let t=n/e,i=10**Math.floor(Math.log10(t));return Number((([1,2,5].find(r=>t<=1.5*r*i)??10)*i).toPrecision(1))}function ap([n,e],t){let i=Zc(e-n,Math.max(2,t)),r=Math.ceil(n/i),s=Math.floor(e/i+1e-9)-r+1;return Array.from({length:Number.isFinite(s)?s:0},(o,a)=>Number(((r+a)*i).toPrecision(12)))}var ss=([n,e],[t,i])=>r=>t+(r-n)/(e-n||1)*(i-t),Kc=(n,e,t)=>n.flatMap((i,r)=>isFinite(i)?`${e(r).toFixed(1)},${t(i).toFixed(1)}`:[]).join(" "),f_=n=>String(n).replace("-","\u2212");function Jc({label:n,x:e,y:t,children:i}){let r=Ct(null),{width:s,height:o,rem:a}=eo(r),[l,c,u,f]=[3*a,s-.8*a,.5*a,o-2.3*a],[h,d]=[ss(e.range,[l,c]),ss(t.range,[f,u])];return g("div",{class:"plot",ref:r,children:f>u&&g("svg",{role:"img","aria-label":n,children:[ap(t.range,o/(3*a)).map(p=>g("g",{children:[g("path",{class:p===0?"grid zero":"grid",d:`M${l} ${d(p)}H${c}`}),g("text",{x:l-.4*a,y:d(p)+.27*a,"text-anchor":"end",children:f_(p)})]},p)),ap(e.range,s/(5*a)).map(p=>g("text",{x:h(p),y:f+1.05*a,"text-anchor":"middle",children:f_(p)},p)),g("text",{x:(l+c)/2,y:o-.2*a,"text-anchor":"middle",children:e.title}),g("text",{transform:`translate(${.75*a} ${(u+f)/2}) rotate(-90)`,"text-anchor":"middle",children:t.title}),i(h,d,a)]})})}function qc(n,e,t=0){let i=n?.channels.indexOf(e)??-1;if(!n||i<0)return;let r=n.samples.filter((s,o)=>o%n.channels.length===i);return{startS:n.startS-t,sampleRateHz:n.sampleRateHz,microvolts:r}}function lp(n){let e=n.flatMap(t=>t.microvolts).filter(isFinite);return[1.1*e.reduce((t,i)=>Math.min(t,i),-1),1.1*e.reduce((t,i)=>Math.max(t,i),1)]}function $c({curves:n}){let e=(i,r)=>1e3*(i.startS+r/i.sampleRateHz),t=[Math.min(0,...n.map(i=>e(i,0))),Math.max(...n.map(i=>e(i,i.microvolts.length)))];return g(it,{children:[g(Jc,{label:"Average response",x:{range:t,title:"ms after onset"},y:{range:lp(n),title:"\xB5V"},children:(i,r)=>n.map(s=>g("polyline",{class:`line ${s.line}`,points:Kc(s.microvolts,o=>i(e(s,o)),r)},s.line))}),g("ul",{class:"legend",children:n.map(({name:i,line:r})=>g("li",{children:[g("svg",{viewBox:"0 0 20 10","aria-hidden":"true",children:g("path",{class:`line ${r}`,d:"M0 5H20"})}),i]},r))})]})}var cp={0:"Unknown",1:"Idle",2:"Driving",3:"By hand",4:"Charging",5:"Holding",6:"Stuck",7:"Lost",8:"Left"},Sr=n=>n===6||n===7,Qc=({activity:n,stopping:e})=>e&&!Sr(n)?"Stopping":cp[n];function kt(n){return n<100?`${Math.max(0,Math.round(n))} s`:n<6e3?`${Math.round(n/60)} min`:`${Math.round(n/3600)} h`}var jc=n=>`${Math.round(n*100)} %`,qi=(n,e)=>`${n} ${e}${n===1?"":"s"}`,up=n=>new Intl.ListFormat("en-GB").format(n),ti=n=>n.charAt(0).toUpperCase()+n.slice(1),Dn=(n,e)=>n.toFixed(e).replace("-","\u2212");var gw=["pz","cpz","cz","poz","p3","p4","tp10","tp9"],p_=50,Ma={0:{word:"Unknown",sign:"?"},1:{word:"Detected",sign:"\u25CF"},2:{word:"Undetected",sign:"\u25CB"},3:{word:"Unusable",sign:"\xD7"}},m_=on("channel",""),hp=_e(()=>gr.value.findLast(n=>n.traces?.channels.length)?.traces?.channels??[]),fp=_e(()=>[m_.value.toLowerCase(),...gw].flatMap(t=>hp.value.filter(i=>i.toLowerCase()===t))[0]??hp.value[0]??""),g_=({traces:n,verdict:e})=>qc(n,fp.value,e?.onsetS),vw=_e(()=>Vn.value.flatMap(({what:n})=>n.case==="verdict"?n.value:[]));function v_(){let n=vw.value.slice(-p_).reverse(),e=new Map(gr.value.slice(-p_).map(r=>[r.verdict?.onsetS,g_(r)])),t=n.find(r=>r.rates)?.rates,i=t&&g("small",{children:["Model AUC ",Dn(t.auc,2)," \xB7 threshold ",Dn(t.threshold,2)]});return g(It,{title:"Epochs",class:"epochs",aside:i,children:n.length===0?g(gn,{children:"Each new message's epoch is listed here once it is scored."}):g("div",{class:"scrolls",tabIndex:0,children:g("table",{children:[g("thead",{children:g("tr",{children:[g("th",{children:"No."}),g("th",{children:fp.value}),g("th",{class:"number",children:"Score"}),g("th",{class:"number",children:"P300"}),g("th",{children:"Verdict"})]})}),g("tbody",{children:n.map(r=>g(yw,{verdict:r,wave:e.get(r.onsetS)},r.onsetS))})]})})})}function yw({verdict:n,wave:e}){let{word:t,sign:i}=Ma[n.outcome];return g("tr",{children:[g("td",{children:String(n.showingId)}),g("td",{class:"fills",title:n.reason,children:n.reason||!e?g("small",{children:n.reason}):g("svg",{class:"spark",viewBox:"0 0 100 20",preserveAspectRatio:"none","aria-hidden":"true",children:g("polyline",{class:"line",points:Kc(e.microvolts,ss([0,e.microvolts.length],[0,100]),ss(lp([e]),[20,0]))})})}),g("td",{class:"number",children:n.score===void 0?"\u2013":Dn(n.score,2)}),g("td",{class:"number",children:n.probability===void 0?"\u2013":jc(n.probability)}),g("td",{children:[i," ",t]})]})}function dp(n,e,t){let i=gr.value.flatMap(a=>t.includes(a.verdict?.outcome??0)&&g_(a)||[]),r=i.at(-1);if(!r)return[];let s=i.filter(a=>a.sampleRateHz===r.sampleRateHz),o=r.microvolts.map((a,l)=>s.reduce((c,u)=>c+(u.microvolts[l]??NaN),0)/s.length);return[{...r,microvolts:o,name:`${n} ${s.length}`,line:e}]}function y_(){let n=[...dp("All","strong",[1,2]),...dp("Detected","faint",[1]),...dp("Undetected","dashed",[2])],e=n.length>0&&g(Ji,{label:"Channel",value:fp.value,options:hp.value,onChange:t=>m_.value=t});return g(It,{title:"Average ERP",class:"erp",aside:e,children:n.length>0?g($c,{curves:n}):g(gn,{children:"No usable epoch yet."})})}var _w=2,xw={1:{text:"Paused",label:"Pause"},2:{text:"Resumed",label:"Resume"},3:{text:"The operator pressed Slower"},4:{text:"The operator asked for the next task"}},bw={2:"repeat",3:"warning"};function Sw({what:n}){if(n.case==="policyStarted")return{text:`Policy ${n.value} took charge`,label:n.value};if(n.case==="overruled")return xw[n.value];if(n.case==="handedOver")return n.value===2?{text:"The simulated operator took the controls",label:"Simulated"}:{text:"The person took the controls",label:"Person"}}function Mw(n,e,t){let i=e-n.releasedS;return[`Message ${String(n.id)}`,bw[n.kind],t&&"as soon as its task came",i>_w&&`drawn ${Math.round(i)} s after its release`].filter(Boolean).join(", ")}function x_(n){let e=new Map,t={messages:[],entries:[]},i=new Map,r,[s,o]=["",""];return n.forEach((a,l)=>{let{timeS:c,what:u,sequence:f}=a;l>0&&f-1n!==n[l-1]?.sequence&&(t.entries.push({timeS:c,kind:"change",text:"Events are missing here",label:"Missing"}),r=void 0);let h=Sw(a);if(h&&t.entries.push({timeS:c,kind:"change",...h}),u.case==="created"&&u.value.origin!==1&&i.set(u.value.id,c),u.case==="released"&&(o=s),u.case==="decision"&&(s=u.value.fallback?`Fixed interval: ${u.value.reason}`:ti(u.value.reason),t.entries.push({timeS:c,kind:"reason",seconds:u.value.intervalS,text:s})),u.case==="shown"){let p=u.value,_=p.onsetS??c,m=r===void 0?void 0:_-r,v={onsetS:_,gapS:m,isFirstShowing:p.kind===1,reason:o};e.set(p.id,v),t.messages.push(v);let x=Mw(p,_,i.get(p.taskId)===p.releasedS);t.entries.push({timeS:_,kind:"message",seconds:m,text:x}),r=_}let d=u.case==="verdict"&&e.get(u.value.showingId);d&&(d.outcome=u.value.outcome)}),t}var b_={least:2,most:15},M_="\u25C7",Ew="\xB7",Aw=2,S_=1.45,eu=_e(()=>x_(Vn.value)),ww=({isFirstShowing:n,outcome:e})=>n?e===void 0?Ew:Ma[e].sign:M_;function E_(){let n=Ze.value,e=f=>(f-wt.value)/60,t=Math.max(-b_.most,Math.min(-b_.least,e(Vn.value[0]?.timeS??wt.value))),i=f=>Math.min(0,Math.max(t,e(f))),r=eu.value.messages.flatMap(({gapS:f,...h})=>f!==void 0&&e(h.onsetS)>=t?{...h,gapS:f}:[]),s=eu.value.entries.filter(({label:f,timeS:h})=>f&&e(h)>=t),o=Math.min(1.1*(n?.maxIntervalS??0),Math.max(10,...r.map(({gapS:f})=>f))),a=eu.value.messages.at(-1)?.gapS,l=(f,h,d)=>s.map(({timeS:p,label:_,text:m},v)=>{let[x,A]=[f(i(p)),h(S_*o)],M=i(p)>t/4?-1:1;return g("g",{"data-testid":"change",children:[g("title",{children:m}),g("path",{class:"line dashed",d:`M${x} ${h(0)}V${A}`}),g("text",{x:x+M*.25*d,y:A+(.5+.8*(v%Aw))*d,"text-anchor":M>0?"start":"end",children:_})]},v)}),c=(f,h,d)=>r.map(p=>{let{onsetS:_,gapS:m,reason:v}=p,[x,A]=[f(i(_)),h(Math.min(m,o))];return g("g",{"data-testid":"gap",children:[g("title",{children:`${Dn(m,1)} s. ${v}`}),g("path",{class:"line faint",d:`M${f(i(_-m))} ${A}H${x}`}),g("text",{class:"mark",x,y:A+.25*d,"text-anchor":"middle",children:ww(p)}),m>o&&g("text",{x:x-.5*d,y:A+.9*d,"text-anchor":"end",children:["\u2191 ",Math.round(m)," s"]})]},_)}),u=a!==void 0&&g("small",{children:["Last ",g("b",{"data-testid":"last-gap",children:[Dn(a,1)," s"]})]});return g(It,{title:"Gaps between messages",class:"gaps",aside:u,children:n?g(it,{children:[g(Jc,{label:"The gap before each message",x:{range:[t,0],title:"minutes from now"},y:{range:[0,S_*o],title:"seconds"},children:(f,h,d)=>[l(f,h,d),c(f,h,d)]}),g("ul",{class:"legend",children:[[1,2,3].map(f=>g("li",{children:[Ma[f].sign," ",Ma[f].word]},f)),g("li",{children:[M_," Repeat"]})]})]}):g(gn,{children:"The scheduler has not reported."})})}var Tw=new Intl.DateTimeFormat("en-GB",{timeStyle:"medium"});function Rw(){let n=eu.value.entries.map(({timeS:e,kind:t,seconds:i,text:r},s)=>g("tr",{class:`${t}-entry`,children:[g("td",{children:Tw.format(1e3*e)}),g("td",{class:"number",children:i!==void 0&&`${t==="message"?"after":"set to"} ${Dn(i,1)} s`}),g("td",{class:"wraps",children:r})]},s));return g("tbody",{children:n.reverse()})}var Iw=g(Rw,{});function A_(){let n=Ze.value,e=n&&g("small",{title:ti(n.reason),children:[n.fallback&&g("span",{class:"trouble",children:"Fallback \xB7 "}),"Interval now ",g("b",{"data-testid":"interval",children:[Number(n.intervalS.toFixed(1))," s"]})]});return g(It,{title:"Reasons",class:"reasons",aside:e,children:g("div",{class:"scrolls",tabIndex:0,children:g("table",{children:Iw})})})}var w_={0:"Unknown",1:"Good",2:"Flat",3:"Railed",4:"Noisy",5:"Mains hum",6:"No data"},T_=2;function tu(){let n=Qr.value;if(!n)return g(gn,{children:"No EEG is arriving."});let e=Ei(n.timeS+T_);return e!==void 0?g(gn,{children:["No EEG has arrived for ",kt(e+T_),"."]}):g("ul",{class:"electrodes","aria-label":"Electrodes",children:n.channels.map(({name:t,condition:i,rmsUv:r})=>{let s=i===1;return g("li",{class:s?"":"trouble",title:w_[i],children:[g(Lt,{name:s?"check":"warning"}),g("b",{children:t}),g("small",{children:s?`${Math.round(r)} \xB5V`:w_[i]})]},t)})})}var Cw=["20","50","100","200","500"],mp=16,gp=on("microvolts-a-row","100"),pp=Oe("0");function R_(){let n=Xi.value.at(-1)?.channels??[],e=n.flatMap((r,s)=>s%mp===0?String(s):[]),t=e.includes(pp.value)?Number(pp.value):0,i=g(it,{children:[tt.value?.simulatedEeg&&g("span",{class:"tag",children:"Simulated"}),g("small",{children:["Last ",da," s"]}),e.length>1&&g(Ji,{label:"Channels",value:String(t),options:e,describe:r=>`Channels ${Number(r)+1}\u2013${Math.min(n.length,Number(r)+mp)}`,onChange:r=>pp.value=r}),g(Ji,{label:"Scale",value:gp.value,options:Cw,describe:r=>`${r} \xB5V a row`,onChange:r=>gp.value=r})]});return g(It,{title:"EEG",class:"eeg",aside:i,children:n.length>0?g(Nw,{first:t}):g(gn,{children:["No EEG is arriving from the source \u201C",tt.value?.eegSource,"\u201D."]})})}function I_(){let n=Qr.value,e=n&&g("small",{children:[qi(Number(n.blinks),"blink")," \xB7 ",qi(Number(n.samplesLost),"sample")," lost"]});return g(It,{title:"Electrodes",class:"quality",aside:e,children:g("div",{class:"scrolls",tabIndex:0,children:g(tu,{})})})}function Nw({first:n}){let e=Ct(null),t=Ct(null),i=eo(e);return Gi(()=>{let r=requestAnimationFrame(()=>t.current&&Pw(t.current,i,n));return()=>cancelAnimationFrame(r)},[i,n,Xi.value]),g("div",{class:"plot",ref:e,children:g("canvas",{ref:t,role:"img","aria-label":"EEG traces, shaded while a message shows"})})}function Pw(n,e,t){let i=Xi.value.at(-1);if(!i)return;let{width:r,height:s,rem:o}=e,a=br(n,e),l=i.channels.length,c=i.channels.slice(t,t+mp),[u,f]=[3*o,s/(c.length+.5)],h=i.startS+i.samples.length/l/i.sampleRateHz,d=ss([h-da,h],[u,r]),p=f/Number(gp.value);a.fillStyle="#ffffff0f";for(let _=Math.ceil(h-da);_<h;_++)a.fillRect(d(_),0,1,s);a.fillStyle="#ffffff1a";for(let{what:_}of Vn.value.slice(-50)){let m=_.case==="shown"?_.value.onsetS:void 0;_.case!=="shown"||m===void 0||a.fillRect(d(m),0,d(m+_.value.durationS)-d(m),s)}Object.assign(a,{strokeStyle:"#c9cfd7",lineWidth:o/16,lineJoin:"bevel"}),c.forEach((_,m)=>{let v=-1/0;a.beginPath();for(let{startS:x,sampleRateHz:A,samples:M,channels:R}of Xi.value){if(R.length!==l)continue;let w=M.length/l,y=Math.abs(x-v)<2/A;for(let E=0;E<w;E++){let F=(m+.75)*f-(M[E*l+t+m]??NaN)*p;a[E>0||y?"lineTo":"moveTo"](d(x+E/A),F)}v=x+w/A}a.stroke()}),a.clearRect(0,0,u,s),Object.assign(a,{fillStyle:"#9aa3af",textBaseline:"middle",font:`${.75*o}px Inter, sans-serif`}),c.forEach((_,m)=>a.fillText(_,0,(m+.75)*f,u-.3*o))}var Lw="#8b939e",Ti=(n="")=>/^#[0-9a-f]{6}$/i.test(n)?n:Lw;function vp(n){let[e=0,t=0,i=0]=[1,3,5].map(r=>(parseInt(n.slice(r,r+2),16)/255)**2.2);return .2126*e+.7152*t+.0722*i>.18?"#0d0f12":"#ffffff"}function os(n){let e=Ti(n?.colour);return{"--rover":e,"--rover-ink":vp(e)}}function Wn({rover:n}){let e=n?String(n.number||""):"?";return g("svg",{class:"rover-mark",viewBox:"0 0 40 34",style:os(n),"aria-hidden":"true",children:[g("path",{d:"M32 9V4","stroke-width":"2"}),g("rect",{x:"28.5",y:"0.5",width:"9",height:"4.5",rx:"1.5"}),g("rect",{x:"2",y:"7",width:"36",height:"18.5",rx:"4"}),[7.5,20,32.5].map(t=>g("circle",{cx:t,cy:"29.7",r:"3.7"},t)),g("text",{x:"20",y:"22","font-size":e.length>2?13:16,children:e})]})}var Fw={1:"Queued",2:"Shown",3:"Running"},yp=100;function C_(){let n=Ze.value,e=n?.tasks??[];return g(It,{title:"Open tasks",class:"open-tasks",aside:n&&g("small",{children:[n.queueLength," queued \xB7 ",n.tasksDone," done",n.tasksFailed>0&&` \xB7 ${n.tasksFailed} failed`]}),children:[e.length===0&&g(gn,{children:n?"No task is open.":"The scheduler has not reported."}),g("div",{class:"scrolls",children:[g("table",{children:g("tbody",{children:[e.slice(0,yp).map(t=>g("tr",{children:[g("td",{title:mn(t.roverId)?.name??t.roverId,children:g(Wn,{rover:mn(t.roverId)})}),g("td",{class:"fills",title:t.hindrance,children:[ei(t)," ",g("small",{children:t.hindrance})]}),g("td",{children:[t.hindrance?"Waiting":t.overdue?"Overdue":Fw[t.phase],t.showings>1&&g("small",{title:`Shown ${t.showings} times`,children:[" \xD7",t.showings]})]}),g("td",{class:"number",children:kt(wt.value-t.createdS)}),g("td",{children:g(De,{kind:"quiet",icon:"close",label:`Cancel task ${String(t.id)}`,disabled:!Zi.value,onClick:()=>Bc(t.id)})})]},String(t.id))),n?.failedTasks.toReversed().map(t=>g("tr",{title:t.reason,children:[g("td",{children:g(Wn,{rover:mn(t.roverId)})}),g("td",{class:"fills",children:[ei(t)," ",g("small",{children:t.reason})]}),g("td",{class:"trouble",colSpan:3,children:"Failed"})]},`failed ${String(t.id)}`))]})}),e.length>yp&&g("small",{children:["and ",e.length-yp," more"]})]})]})}function N_(){let n=[...Os.value].sort(([e],[t])=>e.localeCompare(t));return g(It,{title:"Nodes",class:"nodes",children:g("div",{class:"scrolls",tabIndex:0,children:g("table",{children:g("tbody",{children:[vr.value.map(e=>g("tr",{class:"trouble",children:[g("td",{children:[g(Lt,{name:"help"})," ",ti(e.replace(/^the /,""))]}),g("td",{class:"fills",children:g("small",{children:"Not heard from"})})]},e)),n.map(([e,{heartbeat:t,lost:i}])=>{if(t?.leaving||!Qt.value)return g("tr",{children:[g("td",{children:[g(Lt,{name:t?.leaving?"minus":"help"})," ",ti(e)]}),g("td",{class:"fills",children:g("small",{children:t?.leaving?"Has left":"Unknown"})})]},e);let r=!i&&t?.alarms.length===0,s=t?.restarts?`${qi(t.restarts,"restart")} \xB7 `:"";return g("tr",{class:r?"":"trouble",title:t&&Dw(t),children:[g("td",{children:[g(Lt,{name:r?"check":"warning"})," ",ti(e)]}),g("td",{class:"fills",children:g("small",{children:i?`Silent for ${kt(wt.value-(t?.timeS??0))}`:s+(t?.alarms[0]?.text??t?.detail??"")})})]},e)})]})})})})}function Dw({detail:n,counters:e,clocks:t}){return[n,...Object.entries(e).map(([i,r])=>`${i}: ${String(r)}`).sort(),...t.map(({clock:i,uncertaintyS:r})=>`${i} clock: \xB1 ${Dn(1e3*r,1)} ms`)].join(`
`)}function xp(){return Ws.value?g("main",{class:"experimenter-view",children:[g(Uw,{}),g(R_,{}),g(y_,{}),g(v_,{}),g(E_,{}),g(A_,{}),g(I_,{}),g(C_,{}),g(N_,{})]}):g(sp,{text:"This view shows EEG, and needs an experimenter's token."})}function Uw(){let n=Ze.value;return g("fieldset",{class:"card controls",disabled:!Qt.value||!n,children:[g(Bw,{inCharge:n?.policy??""}),g("span",{class:"spacer"}),g("small",{children:"At the controls"}),g("div",{class:"segmented",children:[g(De,{pressed:!Yi.value,onClick:()=>ba(1),children:"Person"}),g(De,{pressed:Yi.value,onClick:()=>ba(2),children:"Simulated operator"})]}),g(De,{icon:n?.paused?"play":"pause",onClick:js,children:n?.paused?"Resume":"Pause"})]})}var _p="other\u2026";function Bw({inCharge:n}){let e=pr(),t=pr(""),i=(e.value===_p?t.value.trim():e.value)??n,r=async()=>{await pn("The policy",Rt.switchPolicy({policy:i},{timeoutMs:1e4}))&&(e.value=void 0)};return g("form",{onSubmit:s=>{s.preventDefault(),r()},children:[g("small",{children:"Policy"}),g("b",{"data-testid":"policy",children:n}),g(Ji,{label:"Policy",value:e.value??n,options:[...new Set([...tt.value?.policies??[],n,_p])],onChange:s=>e.value=s}),e.value===_p&&g("input",{"aria-label":"Policy's name",placeholder:"fixed:12 or grpc:URL",value:t.value,onInput:s=>t.value=s.currentTarget.value}),g("button",{class:"button",disabled:!i||i===n,children:"Switch"})]})}async function P_(n){if(!("locks"in navigator))return L_(n.open(n.until),n.receive);let e=`watch-${await Gw(n.key)}`,t=new BroadcastChannel(e),i=new AbortController;n.until.addEventListener("abort",()=>i.abort());try{return n.until.throwIfAborted(),Ow(t,n),await navigator.locks.request(e,n.takeOver?{steal:!0}:{signal:n.until},async()=>await Iy(()=>kw(t,n,i.signal))??"no-connection")}catch(r){if(r instanceof DOMException&&r.name==="AbortError"&&!n.until.aborted)return"taken-over";throw r}finally{i.abort(),t.close()}}function Ow(n,e){let t=!1;n.onmessage=({data:i})=>{i.kind==="hello"||(t?i.kind==="snapshot":!i.update.welcome)||(t=!0,e.until.aborted||e.receive(i.update))},n.postMessage({kind:"hello"})}async function kw(n,e,t){let i=!0,r=!1;n.onmessage=({data:o})=>{if(o.kind!=="hello")return;i=!1;let a=r?e.snapshot():void 0;a&&n.postMessage({kind:"snapshot",update:a})};let{pending:s=[]}=await navigator.locks.query();return s.some(o=>o.name===n.name)&&(i=!1),L_(e.open(t),o=>{t.throwIfAborted(),r=!0,i||n.postMessage({kind:"update",update:o}),e.receive(o)})}async function L_(n,e){for await(let t of n)e(t);return"closed"}async function Gw(n){return new Uint32Array(await crypto.subtle.digest("SHA-256",new TextEncoder().encode(n))).join("-")}var F_=1600,Vw=2e4,zw=500,Ww={[be.Unauthenticated]:"needs-token",[be.PermissionDenied]:"forbidden",[be.ResourceExhausted]:"station-full","no-connection":"browser-full"};async function D_(n){setInterval(()=>{wt.value=ut.siteTimeS(),Qt.value&&ut.probe()},1e3);let e=new AbortController,t=_e(()=>n.signal&&tt.value?.role==="experimenter"),i=_e(()=>({signal:t.value,cameraRoverId:n.cameraRoverId.value}));i.subscribe(()=>e.abort()),Mn.subscribe(()=>{tt.value=void 0,e.abort()});for(let r;;){let[s,o]=[i.value,Mn.value];e=new AbortController,r=await Hw(s,e,r==="silent"),!(s!==i.value||o!==Mn.value||r==="taken-over")&&(En.value=Ww[r]??"lost",await(r===be.Unauthenticated?Xw(o):bc(zw)))}}async function Hw(n,e,t){let i=performance.now()+(Qt.value?2*F_:Vw),r=!1,s=setInterval(()=>{let o=performance.now()>i;o&&r&&e.abort("silent"),r=o},200);try{return await P_({key:JSON.stringify([Mn.value,n]),takeOver:t,until:e.signal,open:o=>Rt.watch(n,{signal:o}),receive:o=>{Vy(o),i=performance.now()+F_},snapshot:zy})}catch(o){return e.signal.reason==="silent"?"silent":Le.from(o).code}finally{clearInterval(s)}}function Xw(n){return new Promise(e=>{let t=Nt(()=>{Mn.value!==n&&(En.value="connecting",t(),e())})})}function bp(){let[n,e]=[Ze.value,Ac.value],t=!yr.value;return g(It,{title:"Pace",class:"pace",children:[g("dl",{class:"figures",children:[t&&g("div",{children:[g("dt",{children:"Interval"}),g("dd",{"data-testid":"interval",children:e?e.paused?"Paused":kt(e.intervalS):"\u2013"})]}),g("div",{children:[g("dt",{children:"Done"}),g("dd",{children:[g("span",{"data-testid":"done",children:n?.tasksDone??"\u2013"}),n?.taskLimit!==void 0&&g("small",{children:[" of ",n.taskLimit]})]})]})]}),t&&e?.fallback&&g("p",{class:"remark",children:["Fixed interval: ",e.fallback]}),g("div",{class:"button-grid",children:[g(De,{icon:n?.paused?"play":"pause",disabled:!Zi.value,onClick:js,children:n?.paused?"Resume":"Pause"}),t&&g(it,{children:[g(De,{icon:"slower",disabled:!fa.value,onClick:()=>Qs(3),children:"Slower"}),g(De,{icon:"next",shortcut:"N",disabled:!fa.value,onClick:()=>Qs(4),children:"Next task now"})]})]})]})}var U_=_e(()=>Ze.value?.tasks.filter(n=>n.showings>0&&n.acknowledgedS===void 0)??[]),Yw=_e(()=>Vn.value.findLast(({what:n})=>n.case==="revealedMissed")?.timeS),B_=_e(()=>{let n=tt.value?.console?.unknownButton?Yw.value:void 0;return U_.value.filter(e=>n!==void 0&&(e.firstShownS??1/0)<=n)});async function O_(){await pn("Showing missed tasks",Rt.revealMissed({},Pn))&&U_.value.length===0&&an("You have missed nothing.")}var Zw=8;function nu(){return g("nav",{class:Bt.value.length>Zw?"rover-bar compact":"rover-bar","aria-label":"Rovers",children:[g("div",{class:"chips",children:[Bt.value.map(({id:n,name:e,number:t,colour:i,energy:r,activity:s,stopping:o,timeS:a,simulated:l})=>{let c=Ei(a),u=Sr(s),f=c===void 0?void 0:kt(c),h=Qc({activity:s,stopping:o}),d=f?u?`${h} ${f}`:`${f} old \xB7 ${h}`:h,p=l&&Vs.value?`Simulated \xB7 ${d}`:d,_=r===void 0?void 0:Math.round(50*r)*2;return g(Kw,{id:n,name:e,number:t,colour:i,status:p,trouble:u,charge:_},n)}),Bt.value.length===0&&g("p",{class:"empty",children:"No rover has reported yet."})]}),tt.value?.console?.unknownButton&&g("button",{type:"button",class:"chip unknown",disabled:!Ot.value,onClick:()=>{O_()},children:[g(Wn,{rover:void 0}),g("span",{class:"chip-text",children:[g("b",{children:"Unknown"}),g("small",{children:"Show missed"})]})]})]})}function Kw({id:n,name:e,number:t,colour:i,status:r,trouble:s,charge:o}){let a=Ct(null),l=Ln.value===n;return kn(()=>{l&&a.current?.scrollIntoView({block:"nearest",inline:"nearest"})},[l]),g("button",{type:"button",ref:a,class:s?"chip trouble":"chip",style:os({colour:i}),"aria-label":`Rover ${t}, ${e}`,"aria-pressed":l,title:`${e}: ${r}`,onClick:()=>{ui(n)},onDblClick:()=>$s(mn(n)?.position),children:[g(Wn,{rover:{colour:i,number:t}}),g("span",{class:"chip-text",children:[g("b",{children:e}),g("small",{children:r})]}),s&&g(Lt,{name:"warning"}),o!==void 0&&g("span",{class:"chip-charge",style:{"--charge":`${o}%`}})]})}function k_({rover:n}){let e=Ze.value?.tasks.find(t=>t.roverId===n.id&&t.acknowledgedS!==void 0);return g("div",{class:"current-task",children:e?g(it,{children:[g(Js,{kind:e.kind}),g("div",{children:[g("b",{children:ei(e)}),e.steps.length>1&&g("ol",{class:"steps","aria-label":"Steps",children:e.steps.map((t,i)=>g("li",{"aria-current":i===e.stepsDone?"step":void 0,children:[i<e.stepsDone&&"\u2713 ",jf(t).name]},i))}),g("small",{children:Jw(e,n)})]}),Ot.value&&g(De,{kind:"quiet",icon:"close",label:"Give up this task",onClick:()=>Bc(e.id)})]}):g("small",{children:Ze.value?"No running task":"Its tasks are unknown"})})}function Jw(n,e){let t=Pc(n);if(t)return`Waiting: ${t}.`;let i=n.steps[n.stepsDone];if(!i)return;let{how:r,drives:s}=jf(i);return s&&e.activity===2?"Under way.":r}function Sp(n,e=""){let t=Mn.value?`#token=${encodeURIComponent(Mn.value)}`:"";open(n+t,"_blank",`noopener,${e}`)}function to({path:n,name:e}){if(location.pathname!=="/")return null;let t=n==="/scene"?"width=1280,height=720":"width=460,height=760";return g(De,{kind:"quiet",icon:"window",label:`Open ${e} in its own window`,onClick:()=>Sp(n,t)})}function Mp(){let n=Tt.value;return g(It,{title:"Rover",class:"rover-panel",aside:g(to,{path:"/rover",name:"the rover panel"}),children:n?g("div",{class:"scrolls",style:os(n),children:[g(qw,{rover:n}),g(k_,{rover:n}),es.value&&g($w,{rover:n}),Gs.value?.roverId===n.id&&g(Qw,{image:Gs.value}),es.value&&n.capabilities?.handDrive&&g(eT,{enabled:_r(n,"handDrive")})]}):g(gn,{children:"Select a rover in the bar, in the scene, or by its number key."})})}function qw({rover:n}){let e=Ei(n.timeS),t=Hy(n)??n.reason;return g("div",{class:"condition",children:[g("div",{class:"identity",children:[g(Wn,{rover:n}),g("div",{children:[g("h3",{children:n.name}),g("p",{class:Sr(n.activity)?"trouble":"","data-testid":"activity",children:[Qc(n),e!==void 0&&` \xB7 ${kt(e)} old`]})]}),n.simulated&&g("span",{class:"tag",children:"Simulated"})]}),g("dl",{class:"figures",children:[g("div",{children:[g("dt",{children:"Energy"}),g("dd",{children:n.energy===void 0?"\u2013":jc(n.energy)})]}),g("div",{children:[g("dt",{children:"Speed"}),g("dd",{"data-testid":"speed",children:[Dn(Math.abs(n.speedMPerS),1)," ",g("small",{children:"m/s"})]})]})]}),n.energy!==void 0&&g("div",{class:"gauge",children:g("div",{style:{width:`${100*n.energy}%`}})}),t&&g("p",{class:"remark",children:ti(t)})]})}function $w({rover:n}){let e=async()=>{await ga(n,{case:"sendMessage",value:{}})&&an(`${n.name} sent its message.`)},t=()=>ga(n,{case:"recharge",value:{}});return g("div",{class:"commands",children:[n.capabilities?.sendMessage&&g(De,{icon:"send",disabled:!_r(n,"sendMessage"),onClick:e,children:"Send message"}),n.capabilities?.recharge&&g(De,{icon:"recharge",disabled:!_r(n,"recharge"),onClick:t,children:"Recharge"}),g(De,{icon:"stop",shortcut:"X",onClick:()=>Ys(n),children:"Stop rover"})]})}function Qw({image:n}){let e=Si(()=>{let i=n.mediaType==="image/png"?"image/png":"image/jpeg";return URL.createObjectURL(new Blob([n.data.slice()],{type:i}))},[n]);kn(()=>()=>URL.revokeObjectURL(e),[e]);let t=Ei(n.timeS);return g("figure",{class:"camera",children:[g("img",{src:e,alt:"The rover's camera"}),t!==void 0&&g("figcaption",{class:"tag",children:[kt(t)," old"]})]})}var jw=[["KeyW","up","Forward"],["KeyA","left","Turn left"],["KeyS","down","Back"],["KeyD","right","Turn right"]];function eT({enabled:n}){return g("div",{class:"drive",role:"group","aria-label":"Drive by hand",children:[g("div",{children:[g("b",{children:"Drive by hand"}),g("small",{children:"It moves only while you hold a key."})]}),g("div",{class:"drive-pad",children:jw.map(([e,t,i])=>g("button",{type:"button",class:"button",tabIndex:-1,"aria-label":i,"aria-pressed":jn.value.includes(e),disabled:!n,onPointerDown:r=>r.button===0&&Nc(e,r.timeStamp),onPointerUp:()=>Ks(e),onPointerLeave:r=>r.buttons!==0&&Ks(e),onPointerCancel:()=>Ks(e),children:[g(Lt,{name:t}),e.slice(-1)]},e))})]})}function Ep(){let n=(Ze.value?.tasks??[]).filter(t=>t.acknowledgedS!==void 0).sort((t,i)=>(i.acknowledgedS??0)-(t.acknowledgedS??0)),e=[...B_.value.toReversed(),...n];return g(It,{title:"Tasks",class:"task-list",aside:g(to,{path:"/tasks",name:"the task list"}),children:[g("ul",{class:"scrolls",children:[e.map(t=>g(nT,{task:t},String(t.id))),tp.value.map(t=>g(iT,{task:t},`failed ${String(t.id)}`))]}),e.length+tp.value.length===0&&g(gn,{children:tT()})]})}function tT(){return Ze.value?ts.value?"The tasks that the operator takes up are listed here.":"When a message appears, select its rover. The task is then listed here.":"The scheduler has not reported, so its tasks are unknown."}function nT({task:n}){let e=n.phase===3,t=Pc(n);return g("li",{children:g("button",{type:"button",class:e?"task":"task pending",onClick:()=>{ui(n.roverId)},children:[g(Wn,{rover:mn(n.roverId)}),g("span",{class:"chip-text",children:[g("b",{class:"wraps",children:ei(n)}),g("small",{children:[!e&&!t&&g("strong",{children:"Missed \xB7 "}),n.overdue&&g("strong",{children:"Overdue \xB7 "}),kt(wt.value-(n.firstShownS??n.createdS))," \xB7 ",jr(n.roverId)]}),t&&g("small",{class:"wraps",children:[g("strong",{children:"Waiting:"})," ",t]})]}),g(Js,{kind:n.kind})]})})}function iT({task:n}){return g("li",{class:"task failed",children:[g(Wn,{rover:mn(n.roverId)}),g("span",{class:"chip-text",children:[g("b",{class:"wraps",children:ei(n)}),g("small",{children:[kt(wt.value-(n.endedS??0))," ago \xB7 ",jr(n.roverId)||"any rover"]}),g("small",{class:"wraps",children:[g("strong",{children:"Failed:"})," ",n.reason]})]}),g(De,{kind:"quiet",icon:"close",label:"Dismiss",onClick:()=>e_(n)})]})}var rT=1e3,as=crypto.getRandomValues(new Uint32Array(2)).join("-"),V_=Oe(!document.hidden),iu=_e(()=>V_.value&&Ot.value),Ea=_e(()=>iu.value&&ha.value===as),ru=_e(()=>iu.value&&![as,""].includes(ha.value)),z_=()=>{};function $i(n){iu.peek()&&Rt.claimPresenter({presenterId:as,takeOver:n},Pn).catch(z_)}function G_(){ha.peek()===as&&By.claimPresenter({presenterId:as,release:!0}).catch(z_)}function W_(n){let e=n;document.addEventListener("visibilitychange",()=>V_.value=!document.hidden),addEventListener("pagehide",G_),setInterval(()=>$i(!1),rT),iu.subscribe(t=>{t?$i(e):G_(),e&&=!t})}var sT=120,oT=400,Aa=[],Ap=0,Qi=()=>new Promise(n=>requestAnimationFrame(n));function H_(){let n,e=t=>{n!==void 0&&Aa.push(t-n)>sT&&Aa.shift(),n=t,requestAnimationFrame(e)};requestAnimationFrame(e)}function no(){return Aa.toSorted((n,e)=>n-e)[Aa.length>>2]??1e3/60}var X_=()=>Ap>0;async function Y_(n){Ap++;try{return await n()}finally{Ap--}}function Z_(){let n=no();return Aa.slice(-30).some(e=>e>1.5*n)}async function K_(){let[n,e]=[await Qi(),no()];for(let t=n,i=0;i<3&&t-n<oT;){let r=await Qi();i=r-t<1.5*e?i+1:0,t=r}}async function su(){let n=new AbortController,e=()=>n.abort();document.addEventListener("visibilitychange",e);let t=await Qi();return document.removeEventListener("visibilitychange",e),n.signal.aborted||document.hidden?void 0:t}var ou=n=>ut.siteTimeS(n+1e3*(tt.value?.console?.displayDelayS??0));function au({showing:n,rover:e}){let t=n.kind===3,i=ei({name:n.taskName,kind:n.taskKind,landmark:n.landmark});return g("div",{class:"message",style:os(e),"data-testid":"message",children:[g("div",{class:"message-rover",children:[g(Wn,{rover:e}),g("span",{children:e?.name})]}),g("div",{class:"message-task",children:[g("div",{class:"message-symbol",children:[t&&g(Lt,{name:"warning"}),g(Js,{kind:n.taskKind}),n.landmark>0&&g("b",{"aria-hidden":"true",children:n.landmark})]}),g("span",{children:t?"Task overdue":i})]})]})}function io({lit:n=!1}){return tt.value?.console?.photodiodePatch?g("div",{class:n?"photodiode lit":"photodiode"}):null}var aT=5e3,lT=3,lu=_e(()=>Yi.value||!es.value);function J_(){let n=Ct(null);return kn(()=>n.current?uT(n.current):void 0,[]),g("div",{class:"message-slot","aria-live":"assertive",ref:n})}async function cT(n,e){let t=await e;if(t===void 0)return;let i={showingId:n.id,onsetS:ou(t)};await pn("The message's onset",Rt.reportDrawn({drawn:i,presenterId:as},Pn))}function uT(n){let e,t=!1,[i,r]=[ut.siteTimeS(),performance.now()+ut.realMs(lT)];async function s(c){await Qi();let u=Ea.value&&Ze.value?.showing?.id===c.id;if(!n.isConnected||!(u||lu.value))return;fr(g(it,{children:[g(au,{showing:c,rover:mn(c.roverId)}),g(io,{lit:!0})]}),n);let f=su();return u&&Zy(cT(c,f)),f}async function o(c){let u=await(!lu.value&&Z_()?Y_(()=>K_().then(()=>s(c))):s(c));if(u!==void 0){e={id:c.id,atMs:u};let f=u+ut.realMs(c.durationS)-1.5*no();for(;await Qi()<f;);}fr(null,n)}let a=()=>{let c=Ze.value?.showing,u=lu.value?(c?.onsetS??-1/0)>i:Ea.value&&c?.onsetS===void 0&&performance.now()>r;!c||!u||t||!ut.synchronised||e?.id===c.id&&(lu.value||performance.now()-e.atMs<aT)||(t=!0,o(c).finally(()=>t=!1))},l=[Nt(a),wt.subscribe(a)];return()=>l.forEach(c=>c())}var wp={xM:0,yM:0},cu=class{constructor(e){this.site=e;let t=(c,u)=>{let{xM:f,yM:h}=c.centre??wp;return{xM:f,yM:h,radiusM:c.radiusM,number:u}};this.destinations=e.landmarks.map((c,u)=>t(c,u+1)),e.lander&&this.destinations.push(t(e.lander,0));let i=[...e.boundary?.corners??(e.map?$_(q_(e.map)):[]),...this.destinations.flatMap(c=>Tp(c,e.boundary?c.radiusM:3*c.radiusM))];this.outline=i.length>0?i:Tp(wp,25);let[r,s]=[this.outline.map(c=>c.xM),this.outline.map(c=>c.yM)],[o,a]=[Math.min(...r),Math.min(...s)];this.bounds={west:o,south:a,widthM:Math.max(...r)-o||1,heightM:Math.max(...s)-a||1};let l=e.terrain?.heightsM??[];this.meanHeightM=l.reduce((c,u)=>c+u,0)/(l.length||1)}site;destinations;outline;bounds;meanHeightM;get sizeM(){return Math.max(this.bounds.widthM,this.bounds.heightM)}workArea(e){return this.destinations.length<2?this.outline:[...this.destinations,...e].flatMap(t=>Tp(t,this.sizeM/10))}heightAt(e,t){let i=this.site.terrain;if(!i||i.columns<2||i.heightsM.length<2*i.columns)return 0;let{columns:r,heightsM:s,spacingM:o}=i,a=i.origin??wp,l=Math.floor(s.length/r),[c,u]=[(e-a.xM)/o,(t-a.yM)/o],[f,h]=[ln(c,0,r-1),ln(u,0,l-1)],[d,p]=[Math.min(Math.floor(f),r-2),Math.min(Math.floor(h),l-2)],_=v=>An(s[v]??0,s[v+1]??0,f-d),m=An(_(p*r+d),_((p+1)*r+d),h-p);return c===f&&u===h?m:An(this.meanHeightM,m,Math.exp(-8*Math.hypot(c-f,u-h)/r))}slopeAt(e,t,i){return[(this.heightAt(e+i,t)-this.heightAt(e-i,t))/(2*i),(this.heightAt(e,t+i)-this.heightAt(e,t-i))/(2*i)]}async picture(e){let t=this.site.map;if(!t)return;let i=new Blob([t.data.slice()],{type:t.mediaType});return createImageBitmap(i,e?{imageOrientation:"flipY"}:{}).then(r=>({image:r,bounds:q_(t)}),()=>{})}};function q_({origin:n,widthM:e,heightM:t}){return{west:n?.xM??0,south:n?.yM??0,widthM:e,heightM:t}}var Tp=({xM:n,yM:e},t)=>$_({west:n-t,south:e-t,widthM:2*t,heightM:2*t});function $_({west:n,south:e,widthM:t,heightM:i}){return[n,n+t].flatMap(r=>[e,e+i].map(s=>({xM:r,yM:s})))}function wa(n,e){let t=Math.imul(n,668265261)^Math.imul(e+40503,374761393);return t=Math.imul(t^t>>>15,2246822507),((t^t>>>13)>>>0)/2**32}var dT=5,Q_=.005,hT={ArrowLeft:{x:-1,y:0},ArrowRight:{x:1,y:0},ArrowUp:{x:0,y:-1},ArrowDown:{x:0,y:1}},Mr=Oe(),uu=(n,e)=>Math.hypot(n.x-e.x,n.y-e.y);function j_(n,{viewport:e,overlay:t},i){let r=(h,d)=>n.addEventListener(h,d,{signal:i,passive:!1}),s=h=>({x:h.offsetX,y:h.offsetY}),o=h=>t.targets.filter(d=>uu(d,h)<=d.radius&&("pose"in d||wi.value)).sort((d,p)=>uu(d,h)-uu(p,h))[0],a=h=>{let d=o(h);return d&&"waypoint"in d?l_(d.waypoint):void 0};function l(h){let d=o(h);d&&"pose"in d?ui(d.pose.rover.id):Tt.value?Wc(e.unproject(h)):Ot.value&&an("Select a rover first: click it, or press its number.")}function c(h,d){zn.value=!1,r_(e.unproject(h),e.unproject(d))}let u;r("pointerdown",h=>{let d=h.button!==0||h.shiftKey;u={last:s(h),dragged:!1,orbits:d,move:d?void 0:a(s(h))},Mr.value=f=void 0,n.setPointerCapture(h.pointerId)}),r("pointermove",h=>{let d=s(h);if(n.style.cursor=u?.dragged?"grabbing":o(d)?"pointer":"",!u||!u.dragged&&uu(d,u.last)<dT)return;let{last:p,move:_,orbits:m}=u;_?_(e.unproject(d)):m&&e.solid?rs((d.x-p.x)*Q_,(d.y-p.y)*Q_):c(p,d),u={...u,last:d,dragged:!0}}),r("pointerup",h=>{u&&!u.dragged&&!u.orbits&&!u.move&&l(s(h)),u=void 0}),r("pointercancel",()=>u=void 0),r("contextmenu",h=>h.preventDefault()),r("dblclick",h=>{let d=o(s(h));d&&"pose"in d&&$s(d.pose)}),r("wheel",h=>{h.preventDefault();let d=Math.exp(ln(h.deltaY,-100,100)*.002),[p,_]=[{x:n.clientWidth/2,y:n.clientHeight/2},s(h)],m={x:_.x+(p.x-_.x)*d,y:_.y+(p.y-_.y)*d};zn.value||c(m,p),ya(d)});let f;r("blur",()=>Mr.value=f=void 0),r("keydown",h=>{let{clientWidth:d,clientHeight:p}=n,_=Mr.value??{x:d/2,y:p/2},m=hT[h.key],v=p/(h.shiftKey?12:h.repeat?50:80);if(m){let x={x:_.x+m.x*v,y:_.y+m.y*v};h.shiftKey?c(x,_):Mr.value={x:ln(x.x,0,d),y:ln(x.y,0,p)},f?.(e.unproject(Mr.value??_))}else if(h.key==="Enter"&&Mr.value){let x=!!f;f=x?void 0:a(_),!x&&!f&&l(_)}else return;h.preventDefault()})}var fT=640,pT=[74,69,64],du=class{constructor(e,t){this.canvas=e;this.ground=t;this.layer={image:mT(t),bounds:t.bounds,opacity:1},t.picture(!1).then(i=>{i&&(this.layer={...i,opacity:.3}),is()})}canvas;ground;solid=!1;frameGapMs=0;size={width:1,height:1,rem:14};pxPerM=1;layer;aim(e){this.size=e,this.pxPerM=e.height/rt.spanM}project({xM:e,yM:t}){let{size:i,pxPerM:r}=this;return{x:i.width/2+(e-rt.xM)*r,y:i.height/2-(t-rt.yM)*r,pxPerM:r}}unproject({x:e,y:t}){let{size:i,pxPerM:r}=this;return{xM:rt.xM+(e-i.width/2)/r,yM:rt.yM-(t-i.height/2)/r}}draw(e,t){if(!t)return;let i=br(this.canvas,this.size),{image:r,bounds:s,opacity:o}=this.layer,a=this.project({xM:s.west,yM:s.south+s.heightM});i.globalAlpha=o,i.drawImage(r,a.x,a.y,s.widthM*this.pxPerM,s.heightM*this.pxPerM),i.globalAlpha=1,this.drawGrid(i),i.fillStyle="#211f1d",i.strokeStyle="#8a8279";for(let{centre:l,radiusM:c}of this.ground.site.rocks){if(!l)continue;let{x:u,y:f}=this.project(l);i.beginPath(),i.arc(u,f,c*this.pxPerM,0,2*Math.PI),i.fill(),i.stroke()}}dispose(){this.canvas.width=0}drawGrid(e){let{width:t,height:i,rem:r}=this.size,s=Zc(rt.spanM,7),o=this.unproject({x:0,y:i}),a=this.project({xM:Math.floor(o.xM/s)*s,yM:Math.floor(o.yM/s)*s}),l=s*this.pxPerM;e.fillStyle="#ffffff0d";for(let c=a.x;c<t;c+=l)e.fillRect(Math.round(c),0,1,i);for(let c=a.y;c>0;c-=l)e.fillRect(0,Math.round(c),t,1);e.fillStyle="#aab2bd",e.font=`500 ${.8*r}px Inter, sans-serif`,e.fillRect(r,2.3*r,l,r/8),e.fillText(`${s} m`,r,1.8*r)}};function mT(n){let{west:e,south:t,widthM:i,heightM:r}=n.bounds,s=n.sizeM/fT,[o,a]=[Math.ceil(i/s),Math.ceil(r/s)],l=Object.assign(document.createElement("canvas"),{width:o,height:a}),c=new ImageData(o,a),u=n.site.terrain?.heightsM??[],f=u.reduce((p,_)=>Math.max(p,_),-1/0)-u.reduce((p,_)=>Math.min(p,_),1/0),h=f>0?Zc(f,10):1/0,d=n.site.terrain?.spacingM??s;for(let p=0;p<a;p++)for(let _=0;_<o;_++){let[m,v]=[e+_*s,t+r-p*s],[x,A]=n.slopeAt(m,v,d),M=n.heightAt(m,v)/h,R=Math.abs(M-Math.round(M))*h/(Math.hypot(x,A)*s),w=1+.45*Math.tanh(2*(x-A))+(R<1?.22*(1-R):0),y=4*(p*o+_);pT.forEach((E,F)=>c.data[y+F]=E*w),c.data[y+3]=255}return op(l).putImageData(c,0,0),l}var ex=1,gT=2.5,vT=50,yT=24,_T=12;function tx(n,e,t){let i=Math.max(ex,gT*t.rem*rt.spanM/t.height),r=n.length>vT?[]:[...n,...e];for(let s of n){let o=r.length>0&&s.rover.activity!==6?1/0:0;for(let a of r)a!==s&&(o=Math.min(o,wn(s,a)));s.lengthM=ln(.8*o,Math.max(ex,i/2),i)}}function nx(n,e,t){if(n.length>yT)return;let i=(r,s,o,a)=>{let[l,c]=[r.x-s.x||.01,r.y-s.y],u=a*Math.max(0,o/Math.hypot(l,c)-1);r.x+=l*u,r.y+=c*u};for(let r=0;r<_T;r++)for(let s of n){for(let o of n)o!==s&&i(s,o,t,.4);for(let o of e)i(s,o,1.35*t,1)}}var xT=90,bT=150,Rp=xc("trails",{},()=>Rp),Ip=n=>Rp[`rover/${n}`]??[],hu=class{constructor(e){this.siteSizeM=e}siteSizeM;poses=[];lastMs=0;report(e){let t=new Map(this.poses.map(i=>[i.rover.id,i]));this.poses=e.flatMap(i=>{if(!i.position)return[];let{xM:r,yM:s}=i.position;return this.extendTrail(i.id,{xM:r,yM:s}),{xM:r,yM:s,headingRad:i.headingRad,lengthM:1,...t.get(i.id),rover:i}})}advance(e){let t=1-Math.exp((this.lastMs-e)/xT);this.lastMs=e;let i=!1;for(let r of this.poses){let{position:s=r,headingRad:o}=r.rover,a=Math.atan2(Math.sin(o-r.headingRad),Math.cos(o-r.headingRad));wn(r,s)<.005&&Math.abs(a)<.005||(r.xM=An(r.xM,s.xM,t),r.yM=An(r.yM,s.yM,t),r.headingRad+=a*t,i=!0)}return i}extendTrail(e,t){let i=Ip(e),r=i.at(-1),s=r?wn(r,t):1/0;s>this.siteSizeM/8?Rp[`rover/${e}`]=[t]:s>this.siteSizeM/150&&i.push(t)>bT&&i.shift()}};var[ro,fu,ix]=["#f2f4f7","#0d0f12","#ff8a80"],ST=12,pu=2*Math.PI,Cp=.66,mu=class{constructor(e,t,i){this.canvas=e;this.ground=t;this.viewport=i}canvas;ground;viewport;targets=[];pen;rem=14;draw(e,t,i){this.pen=br(this.canvas,e),this.rem=e.rem,this.targets=[],Object.assign(this.pen,{lineJoin:"round",lineCap:"round",textAlign:"center",textBaseline:"middle"}),this.pen.font=`650 ${.8*e.rem}px Inter, sans-serif`;let r=t.find(a=>a.rover.id===Ln.value),s=t.length<=ST;this.drawSite();for(let a of t)this.drawPaths(a,a===r,s||a===r);r&&this.drawSelection(r);let o=t.flatMap(a=>this.tagOf(a)??[]);if(this.viewport.solid&&(nx(o,i,2.45*Cp*e.rem),this.uncover(o),s))for(let a of o)this.drawLeader(a);for(let a of o)a.pose!==r&&this.drawRover(a,!1);for(let a of o)a.pose===r&&this.drawRover(a,!0);r&&ip.value.forEach((a,l)=>this.drawWaypoint(a,l,Ti(r.rover.colour)))}tagOf(e){let t=this.viewport.project(e,.3*e.lengthM);if(!t)return;let i={x:t.x,y:t.y,radius:.5*e.lengthM*t.pxPerM},r=this.viewport.solid?1.2*i.radius+1.3*Cp*this.rem:0;return{x:t.x,y:t.y-r,pose:e,body:i}}drawSite(){let{pen:e,ground:t}=this,i=r=>this.trace([...r,...r.slice(0,1)]);i(t.site.boundary?.corners??[]),this.stroke("#ffffff59",.08);for(let r of t.site.keepOut){i(r.corners),e.fillStyle="#0d0f1273",e.fill(),this.stroke("#f2f4f7b3",.1,[.5,.35]);let s=a=>r.corners.reduce((l,c)=>l+c[a],0)/r.corners.length,o=this.viewport.project({xM:s("xM"),yM:s("yM")});o&&this.caption(r.name?`Keep out: ${rx(r.name)}`:"Keep out",o.x,o.y,"#c9cfd7")}for(let r of t.destinations)this.trace(Np(r,r.radiusM)),e.fillStyle="#ffffff14",e.fill(),this.stroke("#ffffff99",.08)}drawPaths(e,t,i){let r=Ti(e.rover.colour);i&&(this.trace([...Ip(e.rover.id).slice(0,-1),e]),this.stroke(r,.16,[0,.38])),e.rover.path.length!==0&&(this.trace([e,...e.rover.path],i?void 0:5),t&&this.stroke("#0d0f1280",.32),this.stroke(r,t?.18:.11))}drawSelection(e){Fn.value&&(this.trace([e,...Fn.value]),this.stroke(ro,.14,[.5,.4]));for(let{centre:t=e,radiusM:i}of zc.value)this.trace(Np(t,i+1)),this.stroke(ix,.16);this.viewport.solid&&(this.trace(Np(e,.85*e.lengthM)),this.stroke(ro,.14))}uncover(e){this.pen.globalCompositeOperation="destination-out";for(let{body:t}of e)this.disc(t,t.radius,fu);this.pen.globalCompositeOperation="source-over"}drawLeader({x:e,y:t,body:i,pose:r}){this.pen.beginPath(),this.pen.moveTo(e,t),this.pen.lineTo(i.x,i.y-i.radius/2),this.stroke(Ti(r.rover.colour),.08)}drawRover(e,t){let{pen:i,rem:r,viewport:s}=this,{pose:o,body:a}=e,{number:l,name:c,activity:u,timeS:f,simulated:h}=o.rover,d=Ti(o.rover.colour),p=(s.solid?Cp:.8)*r;s.solid?(this.disc(e,p+.12*r,t?ro:fu),this.disc(e,p,d),this.targets.push({...a,pose:o})):(i.beginPath(),i.arc(a.x,a.y,p,.8-o.headingRad,pu-.8-o.headingRad),i.lineTo(a.x+1.6*p*Math.cos(o.headingRad),a.y-1.6*p*Math.sin(o.headingRad)),i.closePath(),t&&this.stroke(ro,.55),this.stroke(fu,.25),i.fillStyle=d,i.fill()),this.targets.push({x:e.x,y:e.y,radius:1.3*p,pose:o}),i.fillStyle=vp(d),i.fillText(String(l),e.x,e.y+.04*r);let _=Ei(f),m=[t&&rx(c),h&&Vs.value&&"Simulated",Sr(u)&&cp[u],_!==void 0&&`${kt(_)} old`].filter(Boolean),v=e.y-p-(s.solid?.75:1.2)*r;m.length>0&&this.caption(m.join(" \xB7 "),e.x,v,Sr(u)?ix:ro)}drawWaypoint(e,t,i){let r=this.viewport.project(e);r&&(this.disc(r,.44*this.rem,fu),this.disc(r,.35*this.rem,ro),Fn.value||this.disc(r,.22*this.rem,i),this.targets.push({x:r.x,y:r.y,radius:.7*this.rem,waypoint:t}))}trace(e,t=30){let{pen:i,viewport:r}=this,s=r.solid?this.ground.sizeM/t:1/0;i.beginPath(),e.forEach((o,a)=>{let l=e[a-1]??o,c=Math.min(60,Math.ceil(wn(l,o)/s)||1);for(let u=1;u<=c;u++){let f=u/c,h=r.project({xM:l.xM+(o.xM-l.xM)*f,yM:l.yM+(o.yM-l.yM)*f});h&&i.lineTo(h.x,h.y)}})}stroke(e,t,i=[]){this.pen.strokeStyle=e,this.pen.lineWidth=t*this.rem,this.pen.setLineDash(i.map(r=>r*this.rem)),this.pen.stroke()}disc({x:e,y:t},i,r){this.pen.beginPath(),this.pen.arc(e,t,i,0,pu),this.pen.fillStyle=r,this.pen.fill()}caption(e,t,i,r){let{pen:s,rem:o}=this,a=s.measureText(e).width+.7*o;s.beginPath(),s.roundRect(t-a/2,i-.6*o,a,1.2*o,.25*o),s.fillStyle="#0d0f12c4",s.fill(),s.fillStyle=r,s.fillText(e,t,i+.04*o)}},rx=n=>n.length>20?`${n.slice(0,19)}\u2026`:n;function Np({xM:n,yM:e},t){return Array.from({length:41},(i,r)=>({xM:n+t*Math.cos(r*pu/40),yM:e+t*Math.sin(r*pu/40)}))}var Cx=0,am=1,Nx=2;var nl=1,Px=2,Io=3,Br=0,In=1,Fi=2,vs=0,Co=1,lm=2,cm=3,um=4,Lx=5;var ys=100,Fx=101,Dx=102,Ux=103,Bx=104,Ox=200,kx=201,Gx=202,Vx=203,dm=204,hm=205,zx=206,Wx=207,Hx=208,Xx=209,Yx=210,Zx=211,Kx=212,Jx=213,qx=214,ku=0,Gu=1,Vu=2,bo=3,zu=4,Wu=5,Hu=6,Xu=7,gd=0,$x=1,Qx=2,Di=0,fm=1,pm=2,mm=3,gm=4,vm=5,ym=6,_m=7;var xm=300,_s=301,No=302,vd=303,yd=304,hs=1e3,Ii=1001,Yu=1002,en=1003,jx=1004;var il=1005;var un=1006,_d=1007;var vi=1008;var Bn=1009,bm=1010,Sm=1011,Po=1012,xd=1013,yi=1014,ri=1015,_i=1016,bd=1017,Sd=1018,xs=1020,Mm=35902,Em=35899,Am=1021,wm=1022,xi=1023,sr=1026,lr=1027,Md=1028,Ed=1029,Or=1030,Ad=1031;var wd=1033,rl=33776,sl=33777,ol=33778,al=33779,Td=35840,Rd=35841,Id=35842,Cd=35843,Nd=36196,Pd=37492,Ld=37496,Fd=37488,Dd=37489,ll=37490,Ud=37491,Bd=37808,Od=37809,kd=37810,Gd=37811,Vd=37812,zd=37813,Wd=37814,Hd=37815,Xd=37816,Yd=37817,Zd=37818,Kd=37819,Jd=37820,qd=37821,$d=36492,Qd=36494,jd=36495,eh=36283,th=36284,cl=36285,nh=36286;var Fa=2300,Zu=2301,Bu=2302,em=2303,tm=2400,nm=2401,im=2402;var eb=3200;var ih=0,tb=1,cr="",Tn="srgb",Da="srgb-linear",Ua="linear",at="srgb";var Ou=7680;var nb=519,ib=512,rb=513,sb=514,Tm=515,ob=516,ab=517,Rm=518,Im=519,lb=35044;var Cm="300 es",ii=2e3,So=2001;function MT(n){for(let e=n.length-1;e>=0;--e)if(n[e]>=65535)return!0;return!1}function ET(n){return ArrayBuffer.isView(n)&&!(n instanceof DataView)}function Ba(n){return document.createElementNS("http://www.w3.org/1999/xhtml",n)}function cb(){let n=Ba("canvas");return n.style.display="block",n}var sx={},Mo=null;function Nm(...n){let e="THREE."+n.shift();Mo?Mo("log",e,...n):console.log(e,...n)}function ub(n){let e=n[0];if(typeof e=="string"&&e.startsWith("TSL:")){let t=n[1];t&&t.isStackTrace?n[0]+=" "+t.getLocation():n[1]='Stack trace not available. Enable "THREE.Node.captureStackTrace" to capture stack traces.'}return n}function Pe(...n){n=ub(n);let e="THREE."+n.shift();if(Mo)Mo("warn",e,...n);else{let t=n[0];t&&t.isStackTrace?console.warn(t.getError(e)):console.warn(e,...n)}}function Fe(...n){n=ub(n);let e="THREE."+n.shift();if(Mo)Mo("error",e,...n);else{let t=n[0];t&&t.isStackTrace?console.error(t.getError(e)):console.error(e,...n)}}function La(...n){let e=n.join(" ");e in sx||(sx[e]=!0,Pe(...n))}function db(n,e,t){return new Promise(function(i,r){function s(){switch(n.clientWaitSync(e,n.SYNC_FLUSH_COMMANDS_BIT,0)){case n.WAIT_FAILED:r();break;case n.TIMEOUT_EXPIRED:setTimeout(s,t);break;default:i()}}setTimeout(s,t)})}var hb={[ku]:ku,[Vu]:Hu,[zu]:zu,[bo]:Wu,[Gu]:Gu,[Hu]:Vu,[Xu]:Xu,[Wu]:bo},Ci=class{addEventListener(e,t){this._listeners===void 0&&(this._listeners={});let i=this._listeners;i[e]===void 0&&(i[e]=[]),i[e].indexOf(t)===-1&&i[e].push(t)}hasEventListener(e,t){let i=this._listeners;return i===void 0?!1:i[e]!==void 0&&i[e].indexOf(t)!==-1}removeEventListener(e,t){let i=this._listeners;if(i===void 0)return;let r=i[e];if(r!==void 0){let s=r.indexOf(t);s!==-1&&r.splice(s,1)}}dispatchEvent(e){let t=this._listeners;if(t===void 0)return;let i=t[e.type];if(i!==void 0){e.target=this;let r=i.slice(0);for(let s=0,o=r.length;s<o;s++)r[s].call(this,e);e.target=null}}},vn=["00","01","02","03","04","05","06","07","08","09","0a","0b","0c","0d","0e","0f","10","11","12","13","14","15","16","17","18","19","1a","1b","1c","1d","1e","1f","20","21","22","23","24","25","26","27","28","29","2a","2b","2c","2d","2e","2f","30","31","32","33","34","35","36","37","38","39","3a","3b","3c","3d","3e","3f","40","41","42","43","44","45","46","47","48","49","4a","4b","4c","4d","4e","4f","50","51","52","53","54","55","56","57","58","59","5a","5b","5c","5d","5e","5f","60","61","62","63","64","65","66","67","68","69","6a","6b","6c","6d","6e","6f","70","71","72","73","74","75","76","77","78","79","7a","7b","7c","7d","7e","7f","80","81","82","83","84","85","86","87","88","89","8a","8b","8c","8d","8e","8f","90","91","92","93","94","95","96","97","98","99","9a","9b","9c","9d","9e","9f","a0","a1","a2","a3","a4","a5","a6","a7","a8","a9","aa","ab","ac","ad","ae","af","b0","b1","b2","b3","b4","b5","b6","b7","b8","b9","ba","bb","bc","bd","be","bf","c0","c1","c2","c3","c4","c5","c6","c7","c8","c9","ca","cb","cc","cd","ce","cf","d0","d1","d2","d3","d4","d5","d6","d7","d8","d9","da","db","dc","dd","de","df","e0","e1","e2","e3","e4","e5","e6","e7","e8","e9","ea","eb","ec","ed","ee","ef","f0","f1","f2","f3","f4","f5","f6","f7","f8","f9","fa","fb","fc","fd","fe","ff"];var Pp=Math.PI/180,Ku=180/Math.PI;function ul(){let n=Math.random()*4294967295|0,e=Math.random()*4294967295|0,t=Math.random()*4294967295|0,i=Math.random()*4294967295|0;return(vn[n&255]+vn[n>>8&255]+vn[n>>16&255]+vn[n>>24&255]+"-"+vn[e&255]+vn[e>>8&255]+"-"+vn[e>>16&15|64]+vn[e>>24&255]+"-"+vn[t&63|128]+vn[t>>8&255]+"-"+vn[t>>16&255]+vn[t>>24&255]+vn[i&255]+vn[i>>8&255]+vn[i>>16&255]+vn[i>>24&255]).toLowerCase()}function nt(n,e,t){return Math.max(e,Math.min(t,n))}function AT(n,e){return(n%e+e)%e}function Lp(n,e,t){return(1-t)*n+t*e}function fb(n){return Math.pow(2,Math.floor(Math.log(n)/Math.LN2))}function Pm(n){switch(n.constructor){case Uint32Array:return 4294967295;case Uint16Array:return 65535;case Uint8Array:case Uint8ClampedArray:return 255;case Int32Array:return 2147483647;case Int16Array:return 32767;case Int8Array:return 127;default:return}}function wT(n,e){if(e.constructor===Float32Array)return n;let t=Pm(e);if(t===void 0)throw new Error("THREE.MathUtils: Invalid component type.");return Math.max(n/t,-1)}function TT(n,e){if(e.constructor===Float32Array)return n;let t=Pm(e);if(t===void 0)throw new Error("THREE.MathUtils: Invalid component type.");return Math.round(n*t)}var Xe=class{static{this.prototype.isVector2=!0}constructor(e=0,t=0){this.x=e,this.y=t}get width(){return this.x}set width(e){this.x=e}get height(){return this.y}set height(e){this.y=e}set(e,t){return this.x=e,this.y=t,this}setScalar(e){return this.x=e,this.y=e,this}setX(e){return this.x=e,this}setY(e){return this.y=e,this}setComponent(e,t){switch(e){case 0:this.x=t;break;case 1:this.y=t;break;default:throw new Error("THREE.Vector2: index is out of range: "+e)}return this}getComponent(e){switch(e){case 0:return this.x;case 1:return this.y;default:throw new Error("THREE.Vector2: index is out of range: "+e)}}clone(){return new this.constructor(this.x,this.y)}copy(e){return this.x=e.x,this.y=e.y,this}add(e){return this.x+=e.x,this.y+=e.y,this}addScalar(e){return this.x+=e,this.y+=e,this}addVectors(e,t){return this.x=e.x+t.x,this.y=e.y+t.y,this}addScaledVector(e,t){return this.x+=e.x*t,this.y+=e.y*t,this}sub(e){return this.x-=e.x,this.y-=e.y,this}subScalar(e){return this.x-=e,this.y-=e,this}subVectors(e,t){return this.x=e.x-t.x,this.y=e.y-t.y,this}multiply(e){return this.x*=e.x,this.y*=e.y,this}multiplyScalar(e){return this.x*=e,this.y*=e,this}divide(e){return this.x/=e.x,this.y/=e.y,this}divideScalar(e){return this.multiplyScalar(1/e)}applyMatrix3(e){let t=this.x,i=this.y,r=e.elements;return this.x=r[0]*t+r[3]*i+r[6],this.y=r[1]*t+r[4]*i+r[7],this}min(e){return this.x=Math.min(this.x,e.x),this.y=Math.min(this.y,e.y),this}max(e){return this.x=Math.max(this.x,e.x),this.y=Math.max(this.y,e.y),this}clamp(e,t){return this.x=nt(this.x,e.x,t.x),this.y=nt(this.y,e.y,t.y),this}clampScalar(e,t){return this.x=nt(this.x,e,t),this.y=nt(this.y,e,t),this}clampLength(e,t){let i=this.length();return this.divideScalar(i||1).multiplyScalar(nt(i,e,t))}floor(){return this.x=Math.floor(this.x),this.y=Math.floor(this.y),this}ceil(){return this.x=Math.ceil(this.x),this.y=Math.ceil(this.y),this}round(){return this.x=Math.round(this.x),this.y=Math.round(this.y),this}roundToZero(){return this.x=Math.trunc(this.x),this.y=Math.trunc(this.y),this}negate(){return this.x=-this.x,this.y=-this.y,this}dot(e){return this.x*e.x+this.y*e.y}cross(e){return this.x*e.y-this.y*e.x}lengthSq(){return this.x*this.x+this.y*this.y}length(){return Math.sqrt(this.x*this.x+this.y*this.y)}manhattanLength(){return Math.abs(this.x)+Math.abs(this.y)}normalize(){return this.divideScalar(this.length()||1)}angle(){return Math.atan2(-this.y,-this.x)+Math.PI}angleTo(e){let t=Math.sqrt(this.lengthSq()*e.lengthSq());if(t===0)return Math.PI/2;let i=this.dot(e)/t;return Math.acos(nt(i,-1,1))}distanceTo(e){return Math.sqrt(this.distanceToSquared(e))}distanceToSquared(e){let t=this.x-e.x,i=this.y-e.y;return t*t+i*i}manhattanDistanceTo(e){return Math.abs(this.x-e.x)+Math.abs(this.y-e.y)}setLength(e){return this.normalize().multiplyScalar(e)}lerp(e,t){return this.x+=(e.x-this.x)*t,this.y+=(e.y-this.y)*t,this}lerpVectors(e,t,i){return this.x=e.x+(t.x-e.x)*i,this.y=e.y+(t.y-e.y)*i,this}equals(e){return e.x===this.x&&e.y===this.y}fromArray(e,t=0){return this.x=e[t],this.y=e[t+1],this}toArray(e=[],t=0){return e[t]=this.x,e[t+1]=this.y,e}fromBufferAttribute(e,t){return this.x=e.getX(t),this.y=e.getY(t),this}rotateAround(e,t){let i=Math.cos(t),r=Math.sin(t),s=this.x-e.x,o=this.y-e.y;return this.x=s*i-o*r+e.x,this.y=s*r+o*i+e.y,this}random(){return this.x=Math.random(),this.y=Math.random(),this}*[Symbol.iterator](){yield this.x,yield this.y}},Ni=class{constructor(e=0,t=0,i=0,r=1){this.isQuaternion=!0,this._x=e,this._y=t,this._z=i,this._w=r}static slerpFlat(e,t,i,r,s,o,a){let l=i[r+0],c=i[r+1],u=i[r+2],f=i[r+3],h=s[o+0],d=s[o+1],p=s[o+2],_=s[o+3];if(f!==_||l!==h||c!==d||u!==p){let m=l*h+c*d+u*p+f*_;m<0&&(h=-h,d=-d,p=-p,_=-_,m=-m);let v=1-a;if(m<.9995){let x=Math.acos(m),A=Math.sin(x);v=Math.sin(v*x)/A,a=Math.sin(a*x)/A,l=l*v+h*a,c=c*v+d*a,u=u*v+p*a,f=f*v+_*a}else{l=l*v+h*a,c=c*v+d*a,u=u*v+p*a,f=f*v+_*a;let x=1/Math.sqrt(l*l+c*c+u*u+f*f);l*=x,c*=x,u*=x,f*=x}}e[t]=l,e[t+1]=c,e[t+2]=u,e[t+3]=f}static multiplyQuaternionsFlat(e,t,i,r,s,o){let a=i[r],l=i[r+1],c=i[r+2],u=i[r+3],f=s[o],h=s[o+1],d=s[o+2],p=s[o+3];return e[t]=a*p+u*f+l*d-c*h,e[t+1]=l*p+u*h+c*f-a*d,e[t+2]=c*p+u*d+a*h-l*f,e[t+3]=u*p-a*f-l*h-c*d,e}get x(){return this._x}set x(e){this._x=e,this._onChangeCallback()}get y(){return this._y}set y(e){this._y=e,this._onChangeCallback()}get z(){return this._z}set z(e){this._z=e,this._onChangeCallback()}get w(){return this._w}set w(e){this._w=e,this._onChangeCallback()}set(e,t,i,r){return this._x=e,this._y=t,this._z=i,this._w=r,this._onChangeCallback(),this}clone(){return new this.constructor(this._x,this._y,this._z,this._w)}copy(e){return this._x=e.x,this._y=e.y,this._z=e.z,this._w=e.w,this._onChangeCallback(),this}setFromEuler(e,t=!0){let i=e._x,r=e._y,s=e._z,o=e._order,a=Math.cos,l=Math.sin,c=a(i/2),u=a(r/2),f=a(s/2),h=l(i/2),d=l(r/2),p=l(s/2);switch(o){case"XYZ":this._x=h*u*f+c*d*p,this._y=c*d*f-h*u*p,this._z=c*u*p+h*d*f,this._w=c*u*f-h*d*p;break;case"YXZ":this._x=h*u*f+c*d*p,this._y=c*d*f-h*u*p,this._z=c*u*p-h*d*f,this._w=c*u*f+h*d*p;break;case"ZXY":this._x=h*u*f-c*d*p,this._y=c*d*f+h*u*p,this._z=c*u*p+h*d*f,this._w=c*u*f-h*d*p;break;case"ZYX":this._x=h*u*f-c*d*p,this._y=c*d*f+h*u*p,this._z=c*u*p-h*d*f,this._w=c*u*f+h*d*p;break;case"YZX":this._x=h*u*f+c*d*p,this._y=c*d*f+h*u*p,this._z=c*u*p-h*d*f,this._w=c*u*f-h*d*p;break;case"XZY":this._x=h*u*f-c*d*p,this._y=c*d*f-h*u*p,this._z=c*u*p+h*d*f,this._w=c*u*f+h*d*p;break;default:Pe("Quaternion: .setFromEuler() encountered an unknown order: "+o)}return t===!0&&this._onChangeCallback(),this}setFromAxisAngle(e,t){let i=t/2,r=Math.sin(i);return this._x=e.x*r,this._y=e.y*r,this._z=e.z*r,this._w=Math.cos(i),this._onChangeCallback(),this}setFromRotationMatrix(e){let t=e.elements,i=t[0],r=t[4],s=t[8],o=t[1],a=t[5],l=t[9],c=t[2],u=t[6],f=t[10],h=i+a+f;if(h>0){let d=.5/Math.sqrt(h+1);this._w=.25/d,this._x=(u-l)*d,this._y=(s-c)*d,this._z=(o-r)*d}else if(i>a&&i>f){let d=2*Math.sqrt(1+i-a-f);this._w=(u-l)/d,this._x=.25*d,this._y=(r+o)/d,this._z=(s+c)/d}else if(a>f){let d=2*Math.sqrt(1+a-i-f);this._w=(s-c)/d,this._x=(r+o)/d,this._y=.25*d,this._z=(l+u)/d}else{let d=2*Math.sqrt(1+f-i-a);this._w=(o-r)/d,this._x=(s+c)/d,this._y=(l+u)/d,this._z=.25*d}return this._onChangeCallback(),this}setFromUnitVectors(e,t){let i=e.dot(t)+1;return i<1e-8?(i=0,Math.abs(e.x)>Math.abs(e.z)?(this._x=-e.y,this._y=e.x,this._z=0,this._w=i):(this._x=0,this._y=-e.z,this._z=e.y,this._w=i)):(this._x=e.y*t.z-e.z*t.y,this._y=e.z*t.x-e.x*t.z,this._z=e.x*t.y-e.y*t.x,this._w=i),this.normalize()}angleTo(e){return 2*Math.acos(Math.abs(nt(this.dot(e),-1,1)))}rotateTowards(e,t){let i=this.angleTo(e);if(i===0)return this;let r=Math.min(1,t/i);return this.slerp(e,r),this}identity(){return this.set(0,0,0,1)}invert(){return this.conjugate()}conjugate(){return this._x*=-1,this._y*=-1,this._z*=-1,this._onChangeCallback(),this}dot(e){return this._x*e._x+this._y*e._y+this._z*e._z+this._w*e._w}lengthSq(){return this._x*this._x+this._y*this._y+this._z*this._z+this._w*this._w}length(){return Math.sqrt(this._x*this._x+this._y*this._y+this._z*this._z+this._w*this._w)}normalize(){let e=this.length();return e===0?(this._x=0,this._y=0,this._z=0,this._w=1):(e=1/e,this._x=this._x*e,this._y=this._y*e,this._z=this._z*e,this._w=this._w*e),this._onChangeCallback(),this}multiply(e){return this.multiplyQuaternions(this,e)}premultiply(e){return this.multiplyQuaternions(e,this)}multiplyQuaternions(e,t){let i=e._x,r=e._y,s=e._z,o=e._w,a=t._x,l=t._y,c=t._z,u=t._w;return this._x=i*u+o*a+r*c-s*l,this._y=r*u+o*l+s*a-i*c,this._z=s*u+o*c+i*l-r*a,this._w=o*u-i*a-r*l-s*c,this._onChangeCallback(),this}slerp(e,t){let i=e._x,r=e._y,s=e._z,o=e._w,a=this.dot(e);a<0&&(i=-i,r=-r,s=-s,o=-o,a=-a);let l=1-t;if(a<.9995){let c=Math.acos(a),u=Math.sin(c);l=Math.sin(l*c)/u,t=Math.sin(t*c)/u,this._x=this._x*l+i*t,this._y=this._y*l+r*t,this._z=this._z*l+s*t,this._w=this._w*l+o*t,this._onChangeCallback()}else this._x=this._x*l+i*t,this._y=this._y*l+r*t,this._z=this._z*l+s*t,this._w=this._w*l+o*t,this.normalize();return this}slerpQuaternions(e,t,i){return this.copy(e).slerp(t,i)}random(){let e=2*Math.PI*Math.random(),t=2*Math.PI*Math.random(),i=Math.random(),r=Math.sqrt(1-i),s=Math.sqrt(i);return this.set(r*Math.sin(e),r*Math.cos(e),s*Math.sin(t),s*Math.cos(t))}equals(e){return e._x===this._x&&e._y===this._y&&e._z===this._z&&e._w===this._w}fromArray(e,t=0){return this._x=e[t],this._y=e[t+1],this._z=e[t+2],this._w=e[t+3],this._onChangeCallback(),this}toArray(e=[],t=0){return e[t]=this._x,e[t+1]=this._y,e[t+2]=this._z,e[t+3]=this._w,e}fromBufferAttribute(e,t){return this._x=e.getX(t),this._y=e.getY(t),this._z=e.getZ(t),this._w=e.getW(t),this._onChangeCallback(),this}toJSON(){return this.toArray()}_onChange(e){return this._onChangeCallback=e,this}_onChangeCallback(){}*[Symbol.iterator](){yield this._x,yield this._y,yield this._z,yield this._w}},O=class{static{this.prototype.isVector3=!0}constructor(e=0,t=0,i=0){this.x=e,this.y=t,this.z=i}set(e,t,i){return i===void 0&&(i=this.z),this.x=e,this.y=t,this.z=i,this}setScalar(e){return this.x=e,this.y=e,this.z=e,this}setX(e){return this.x=e,this}setY(e){return this.y=e,this}setZ(e){return this.z=e,this}setComponent(e,t){switch(e){case 0:this.x=t;break;case 1:this.y=t;break;case 2:this.z=t;break;default:throw new Error("THREE.Vector3: index is out of range: "+e)}return this}getComponent(e){switch(e){case 0:return this.x;case 1:return this.y;case 2:return this.z;default:throw new Error("THREE.Vector3: index is out of range: "+e)}}clone(){return new this.constructor(this.x,this.y,this.z)}copy(e){return this.x=e.x,this.y=e.y,this.z=e.z,this}add(e){return this.x+=e.x,this.y+=e.y,this.z+=e.z,this}addScalar(e){return this.x+=e,this.y+=e,this.z+=e,this}addVectors(e,t){return this.x=e.x+t.x,this.y=e.y+t.y,this.z=e.z+t.z,this}addScaledVector(e,t){return this.x+=e.x*t,this.y+=e.y*t,this.z+=e.z*t,this}sub(e){return this.x-=e.x,this.y-=e.y,this.z-=e.z,this}subScalar(e){return this.x-=e,this.y-=e,this.z-=e,this}subVectors(e,t){return this.x=e.x-t.x,this.y=e.y-t.y,this.z=e.z-t.z,this}multiply(e){return this.x*=e.x,this.y*=e.y,this.z*=e.z,this}multiplyScalar(e){return this.x*=e,this.y*=e,this.z*=e,this}multiplyVectors(e,t){return this.x=e.x*t.x,this.y=e.y*t.y,this.z=e.z*t.z,this}applyEuler(e){return this.applyQuaternion(ox.setFromEuler(e))}applyAxisAngle(e,t){return this.applyQuaternion(ox.setFromAxisAngle(e,t))}applyMatrix3(e){let t=this.x,i=this.y,r=this.z,s=e.elements;return this.x=s[0]*t+s[3]*i+s[6]*r,this.y=s[1]*t+s[4]*i+s[7]*r,this.z=s[2]*t+s[5]*i+s[8]*r,this}applyNormalMatrix(e){return this.applyMatrix3(e).normalize()}applyMatrix4(e){let t=this.x,i=this.y,r=this.z,s=e.elements,o=1/(s[3]*t+s[7]*i+s[11]*r+s[15]);return this.x=(s[0]*t+s[4]*i+s[8]*r+s[12])*o,this.y=(s[1]*t+s[5]*i+s[9]*r+s[13])*o,this.z=(s[2]*t+s[6]*i+s[10]*r+s[14])*o,this}applyQuaternion(e){let t=this.x,i=this.y,r=this.z,s=e.x,o=e.y,a=e.z,l=e.w,c=2*(o*r-a*i),u=2*(a*t-s*r),f=2*(s*i-o*t);return this.x=t+l*c+o*f-a*u,this.y=i+l*u+a*c-s*f,this.z=r+l*f+s*u-o*c,this}project(e){return this.applyMatrix4(e.matrixWorldInverse).applyMatrix4(e.projectionMatrix)}unproject(e){return this.applyMatrix4(e.projectionMatrixInverse).applyMatrix4(e.matrixWorld)}transformDirection(e){let t=this.x,i=this.y,r=this.z,s=e.elements;return this.x=s[0]*t+s[4]*i+s[8]*r,this.y=s[1]*t+s[5]*i+s[9]*r,this.z=s[2]*t+s[6]*i+s[10]*r,this.normalize()}divide(e){return this.x/=e.x,this.y/=e.y,this.z/=e.z,this}divideScalar(e){return this.multiplyScalar(1/e)}min(e){return this.x=Math.min(this.x,e.x),this.y=Math.min(this.y,e.y),this.z=Math.min(this.z,e.z),this}max(e){return this.x=Math.max(this.x,e.x),this.y=Math.max(this.y,e.y),this.z=Math.max(this.z,e.z),this}clamp(e,t){return this.x=nt(this.x,e.x,t.x),this.y=nt(this.y,e.y,t.y),this.z=nt(this.z,e.z,t.z),this}clampScalar(e,t){return this.x=nt(this.x,e,t),this.y=nt(this.y,e,t),this.z=nt(this.z,e,t),this}clampLength(e,t){let i=this.length();return this.divideScalar(i||1).multiplyScalar(nt(i,e,t))}floor(){return this.x=Math.floor(this.x),this.y=Math.floor(this.y),this.z=Math.floor(this.z),this}ceil(){return this.x=Math.ceil(this.x),this.y=Math.ceil(this.y),this.z=Math.ceil(this.z),this}round(){return this.x=Math.round(this.x),this.y=Math.round(this.y),this.z=Math.round(this.z),this}roundToZero(){return this.x=Math.trunc(this.x),this.y=Math.trunc(this.y),this.z=Math.trunc(this.z),this}negate(){return this.x=-this.x,this.y=-this.y,this.z=-this.z,this}dot(e){return this.x*e.x+this.y*e.y+this.z*e.z}lengthSq(){return this.x*this.x+this.y*this.y+this.z*this.z}length(){return Math.sqrt(this.x*this.x+this.y*this.y+this.z*this.z)}manhattanLength(){return Math.abs(this.x)+Math.abs(this.y)+Math.abs(this.z)}normalize(){return this.divideScalar(this.length()||1)}setLength(e){return this.normalize().multiplyScalar(e)}lerp(e,t){return this.x+=(e.x-this.x)*t,this.y+=(e.y-this.y)*t,this.z+=(e.z-this.z)*t,this}lerpVectors(e,t,i){return this.x=e.x+(t.x-e.x)*i,this.y=e.y+(t.y-e.y)*i,this.z=e.z+(t.z-e.z)*i,this}cross(e){return this.crossVectors(this,e)}crossVectors(e,t){let i=e.x,r=e.y,s=e.z,o=t.x,a=t.y,l=t.z;return this.x=r*l-s*a,this.y=s*o-i*l,this.z=i*a-r*o,this}projectOnVector(e){let t=e.lengthSq();if(t===0)return this.set(0,0,0);let i=e.dot(this)/t;return this.copy(e).multiplyScalar(i)}projectOnPlane(e){return Fp.copy(this).projectOnVector(e),this.sub(Fp)}reflect(e){return this.sub(Fp.copy(e).multiplyScalar(2*this.dot(e)))}angleTo(e){let t=Math.sqrt(this.lengthSq()*e.lengthSq());if(t===0)return Math.PI/2;let i=this.dot(e)/t;return Math.acos(nt(i,-1,1))}distanceTo(e){return Math.sqrt(this.distanceToSquared(e))}distanceToSquared(e){let t=this.x-e.x,i=this.y-e.y,r=this.z-e.z;return t*t+i*i+r*r}manhattanDistanceTo(e){return Math.abs(this.x-e.x)+Math.abs(this.y-e.y)+Math.abs(this.z-e.z)}setFromSpherical(e){return this.setFromSphericalCoords(e.radius,e.phi,e.theta)}setFromSphericalCoords(e,t,i){let r=Math.sin(t)*e;return this.x=r*Math.sin(i),this.y=Math.cos(t)*e,this.z=r*Math.cos(i),this}setFromCylindrical(e){return this.setFromCylindricalCoords(e.radius,e.theta,e.y)}setFromCylindricalCoords(e,t,i){return this.x=e*Math.sin(t),this.y=i,this.z=e*Math.cos(t),this}setFromMatrixPosition(e){let t=e.elements;return this.x=t[12],this.y=t[13],this.z=t[14],this}setFromMatrixScale(e){let t=this.setFromMatrixColumn(e,0).length(),i=this.setFromMatrixColumn(e,1).length(),r=this.setFromMatrixColumn(e,2).length();return this.x=t,this.y=i,this.z=r,this}setFromMatrixColumn(e,t){return this.fromArray(e.elements,t*4)}setFromMatrix3Column(e,t){return this.fromArray(e.elements,t*3)}setFromEuler(e){return this.x=e._x,this.y=e._y,this.z=e._z,this}setFromColor(e){return this.x=e.r,this.y=e.g,this.z=e.b,this}equals(e){return e.x===this.x&&e.y===this.y&&e.z===this.z}fromArray(e,t=0){return this.x=e[t],this.y=e[t+1],this.z=e[t+2],this}toArray(e=[],t=0){return e[t]=this.x,e[t+1]=this.y,e[t+2]=this.z,e}fromBufferAttribute(e,t){return this.x=e.getX(t),this.y=e.getY(t),this.z=e.getZ(t),this}random(){return this.x=Math.random(),this.y=Math.random(),this.z=Math.random(),this}randomDirection(){let e=Math.random()*Math.PI*2,t=Math.random()*2-1,i=Math.sqrt(1-t*t);return this.x=i*Math.cos(e),this.y=t,this.z=i*Math.sin(e),this}*[Symbol.iterator](){yield this.x,yield this.y,yield this.z}},Fp=new O,ox=new Ni,Ue=class{static{this.prototype.isMatrix3=!0}constructor(e,t,i,r,s,o,a,l,c){this.elements=[1,0,0,0,1,0,0,0,1],e!==void 0&&this.set(e,t,i,r,s,o,a,l,c)}set(e,t,i,r,s,o,a,l,c){let u=this.elements;return u[0]=e,u[1]=r,u[2]=a,u[3]=t,u[4]=s,u[5]=l,u[6]=i,u[7]=o,u[8]=c,this}identity(){return this.set(1,0,0,0,1,0,0,0,1),this}copy(e){let t=this.elements,i=e.elements;return t[0]=i[0],t[1]=i[1],t[2]=i[2],t[3]=i[3],t[4]=i[4],t[5]=i[5],t[6]=i[6],t[7]=i[7],t[8]=i[8],this}extractBasis(e,t,i){return e.setFromMatrix3Column(this,0),t.setFromMatrix3Column(this,1),i.setFromMatrix3Column(this,2),this}setFromMatrix4(e){let t=e.elements;return this.set(t[0],t[4],t[8],t[1],t[5],t[9],t[2],t[6],t[10]),this}multiply(e){return this.multiplyMatrices(this,e)}premultiply(e){return this.multiplyMatrices(e,this)}multiplyMatrices(e,t){let i=e.elements,r=t.elements,s=this.elements,o=i[0],a=i[3],l=i[6],c=i[1],u=i[4],f=i[7],h=i[2],d=i[5],p=i[8],_=r[0],m=r[3],v=r[6],x=r[1],A=r[4],M=r[7],R=r[2],w=r[5],y=r[8];return s[0]=o*_+a*x+l*R,s[3]=o*m+a*A+l*w,s[6]=o*v+a*M+l*y,s[1]=c*_+u*x+f*R,s[4]=c*m+u*A+f*w,s[7]=c*v+u*M+f*y,s[2]=h*_+d*x+p*R,s[5]=h*m+d*A+p*w,s[8]=h*v+d*M+p*y,this}multiplyScalar(e){let t=this.elements;return t[0]*=e,t[3]*=e,t[6]*=e,t[1]*=e,t[4]*=e,t[7]*=e,t[2]*=e,t[5]*=e,t[8]*=e,this}determinant(){let e=this.elements,t=e[0],i=e[1],r=e[2],s=e[3],o=e[4],a=e[5],l=e[6],c=e[7],u=e[8];return t*o*u-t*a*c-i*s*u+i*a*l+r*s*c-r*o*l}invert(){let e=this.elements,t=e[0],i=e[1],r=e[2],s=e[3],o=e[4],a=e[5],l=e[6],c=e[7],u=e[8],f=u*o-a*c,h=a*l-u*s,d=c*s-o*l,p=t*f+i*h+r*d;if(p===0)return this.set(0,0,0,0,0,0,0,0,0);let _=1/p;return e[0]=f*_,e[1]=(r*c-u*i)*_,e[2]=(a*i-r*o)*_,e[3]=h*_,e[4]=(u*t-r*l)*_,e[5]=(r*s-a*t)*_,e[6]=d*_,e[7]=(i*l-c*t)*_,e[8]=(o*t-i*s)*_,this}transpose(){let e,t=this.elements;return e=t[1],t[1]=t[3],t[3]=e,e=t[2],t[2]=t[6],t[6]=e,e=t[5],t[5]=t[7],t[7]=e,this}getNormalMatrix(e){return this.setFromMatrix4(e).invert().transpose()}transposeIntoArray(e){let t=this.elements;return e[0]=t[0],e[1]=t[3],e[2]=t[6],e[3]=t[1],e[4]=t[4],e[5]=t[7],e[6]=t[2],e[7]=t[5],e[8]=t[8],this}setUvTransform(e,t,i,r,s,o,a){let l=Math.cos(s),c=Math.sin(s);return this.set(i*l,i*c,-i*(l*o+c*a)+o+e,-r*c,r*l,-r*(-c*o+l*a)+a+t,0,0,1),this}scale(e,t){return La("Matrix3: .scale() is deprecated. Use .makeScale() instead."),this.premultiply(Dp.makeScale(e,t)),this}rotate(e){return La("Matrix3: .rotate() is deprecated. Use .makeRotation() instead."),this.premultiply(Dp.makeRotation(-e)),this}translate(e,t){return La("Matrix3: .translate() is deprecated. Use .makeTranslation() instead."),this.premultiply(Dp.makeTranslation(e,t)),this}makeTranslation(e,t){return e.isVector2?this.set(1,0,e.x,0,1,e.y,0,0,1):this.set(1,0,e,0,1,t,0,0,1),this}makeRotation(e){let t=Math.cos(e),i=Math.sin(e);return this.set(t,-i,0,i,t,0,0,0,1),this}makeScale(e,t){return this.set(e,0,0,0,t,0,0,0,1),this}equals(e){let t=this.elements,i=e.elements;for(let r=0;r<9;r++)if(t[r]!==i[r])return!1;return!0}fromArray(e,t=0){for(let i=0;i<9;i++)this.elements[i]=e[i+t];return this}toArray(e=[],t=0){let i=this.elements;return e[t]=i[0],e[t+1]=i[1],e[t+2]=i[2],e[t+3]=i[3],e[t+4]=i[4],e[t+5]=i[5],e[t+6]=i[6],e[t+7]=i[7],e[t+8]=i[8],e}clone(){return new this.constructor().fromArray(this.elements)}},Dp=new Ue,ax=new Ue().set(.4123908,.3575843,.1804808,.212639,.7151687,.0721923,.0193308,.1191948,.9505322),lx=new Ue().set(3.2409699,-1.5373832,-.4986108,-.9692436,1.8759675,.0415551,.0556301,-.203977,1.0569715);function RT(){let n={enabled:!0,workingColorSpace:Da,spaces:{},convert:function(r,s,o){return this.enabled===!1||s===o||!s||!o||(this.spaces[s].transfer===at&&(r.r=rr(r.r),r.g=rr(r.g),r.b=rr(r.b)),this.spaces[s].primaries!==this.spaces[o].primaries&&(r.applyMatrix3(this.spaces[s].toXYZ),r.applyMatrix3(this.spaces[o].fromXYZ)),this.spaces[o].transfer===at&&(r.r=xo(r.r),r.g=xo(r.g),r.b=xo(r.b))),r},workingToColorSpace:function(r,s){return this.convert(r,this.workingColorSpace,s)},colorSpaceToWorking:function(r,s){return this.convert(r,s,this.workingColorSpace)},getPrimaries:function(r){return this.spaces[r].primaries},getTransfer:function(r){return r===cr?Ua:this.spaces[r].transfer},getToneMappingMode:function(r){return this.spaces[r].outputColorSpaceConfig.toneMappingMode||"standard"},getLuminanceCoefficients:function(r,s=this.workingColorSpace){return r.fromArray(this.spaces[s].luminanceCoefficients)},define:function(r){Object.assign(this.spaces,r)},_getMatrix:function(r,s,o){return r.copy(this.spaces[o].fromXYZ).multiply(this.spaces[s].toXYZ)},_getDrawingBufferColorSpace:function(r){return this.spaces[r].outputColorSpaceConfig.drawingBufferColorSpace},_getUnpackColorSpace:function(r=this.workingColorSpace){return this.spaces[r].workingColorSpaceConfig.unpackColorSpace}},e=[.64,.33,.3,.6,.15,.06],t=[.2126,.7152,.0722],i=[.3127,.329];return n.define({[Da]:{primaries:e,whitePoint:i,transfer:Ua,toXYZ:ax,fromXYZ:lx,luminanceCoefficients:t,workingColorSpaceConfig:{unpackColorSpace:Tn},outputColorSpaceConfig:{drawingBufferColorSpace:Tn}},[Tn]:{primaries:e,whitePoint:i,transfer:at,toXYZ:ax,fromXYZ:lx,luminanceCoefficients:t,outputColorSpaceConfig:{drawingBufferColorSpace:Tn}}}),n}var $e=RT();function rr(n){return n<.04045?n*.0773993808:Math.pow(n*.9478672986+.0521327014,2.4)}function xo(n){return n<.0031308?n*12.92:1.055*Math.pow(n,.41666)-.055}var so,Ju=class{static getDataURL(e,t="image/png"){if(/^data:/i.test(e.src)||typeof HTMLCanvasElement>"u")return e.src;let i;if(e instanceof HTMLCanvasElement)i=e;else{so===void 0&&(so=Ba("canvas")),so.width=e.width,so.height=e.height;let r=so.getContext("2d");e instanceof ImageData?r.putImageData(e,0,0):r.drawImage(e,0,0,e.width,e.height),i=so}return i.toDataURL(t)}static sRGBToLinear(e){if(typeof HTMLImageElement<"u"&&e instanceof HTMLImageElement||typeof HTMLCanvasElement<"u"&&e instanceof HTMLCanvasElement||typeof ImageBitmap<"u"&&e instanceof ImageBitmap){let t=Ba("canvas");t.width=e.width,t.height=e.height;let i=t.getContext("2d");i.drawImage(e,0,0,e.width,e.height);let r=i.getImageData(0,0,e.width,e.height),s=r.data;for(let o=0;o<s.length;o++)s[o]=rr(s[o]/255)*255;return i.putImageData(r,0,0),t}else if(e.data){let t=e.data.slice(0);for(let i=0;i<t.length;i++)t instanceof Uint8Array||t instanceof Uint8ClampedArray?t[i]=Math.floor(rr(t[i]/255)*255):t[i]=rr(t[i]);return{data:t,width:e.width,height:e.height}}else return Pe("ImageUtils.sRGBToLinear(): Unsupported image type. No color space conversion applied."),e}},IT=0,Eo=class{constructor(e=null){this.isTextureSource=!0,Object.defineProperty(this,"id",{value:IT++}),this.uuid=ul(),this.data=e,this.dataReady=!0,this.version=0}getSize(e){let t=this.data;return typeof HTMLVideoElement<"u"&&t instanceof HTMLVideoElement?e.set(t.videoWidth,t.videoHeight,0):typeof VideoFrame<"u"&&t instanceof VideoFrame?e.set(t.displayWidth,t.displayHeight,0):t!==null?e.set(t.width||0,t.height||0,t.depth||0):e.set(0,0,0),e}set needsUpdate(e){e===!0&&this.version++}toJSON(e){let t=e===void 0||typeof e=="string";if(!t&&e.images[this.uuid]!==void 0)return e.images[this.uuid];let i={uuid:this.uuid,url:""},r=this.data;if(r!==null){let s;if(Array.isArray(r)){s=[];for(let o=0,a=r.length;o<a;o++)r[o].isDataTexture?s.push(Up(r[o].image)):s.push(Up(r[o]))}else s=Up(r);i.url=s}return t||(e.images[this.uuid]=i),i}};function Up(n){return typeof HTMLImageElement<"u"&&n instanceof HTMLImageElement||typeof HTMLCanvasElement<"u"&&n instanceof HTMLCanvasElement||typeof ImageBitmap<"u"&&n instanceof ImageBitmap?Ju.getDataURL(n):n.data?{data:Array.from(n.data),width:n.width,height:n.height,type:n.data.constructor.name}:(Pe("Texture: Unable to serialize Texture."),{})}var CT=0,Bp=new O,_n=class n extends Ci{constructor(e=n.DEFAULT_IMAGE,t=n.DEFAULT_MAPPING,i=Ii,r=Ii,s=un,o=vi,a=xi,l=Bn,c=n.DEFAULT_ANISOTROPY,u=cr){super(),this.isTexture=!0,Object.defineProperty(this,"id",{value:CT++}),this.uuid=ul(),this.name="",this.source=new Eo(e),this.mipmaps=[],this.mapping=t,this.channel=0,this.wrapS=i,this.wrapT=r,this.magFilter=s,this.minFilter=o,this.anisotropy=c,this.format=a,this.internalFormat=null,this.type=l,this.offset=new Xe(0,0),this.repeat=new Xe(1,1),this.center=new Xe(0,0),this.rotation=0,this.matrixAutoUpdate=!0,this.matrix=new Ue,this.generateMipmaps=!0,this.mipmapsAutoUpdate=!0,this.premultiplyAlpha=!1,this.flipY=!0,this.unpackAlignment=4,this.colorSpace=u,this.userData={},this.updateRanges=[],this.version=0,this.onUpdate=null,this.renderTarget=null,this.isRenderTargetTexture=!1,this.isArrayTexture=!!(e&&e.depth&&e.depth>1),this.pmremVersion=0,this.isPMREMTexture=!1,this.normalized=!1}get width(){return this.source.getSize(Bp).x}get height(){return this.source.getSize(Bp).y}get depth(){return this.source.getSize(Bp).z}get image(){return this.source.data}set image(e){this.source.data=e}updateMatrix(){this.matrix.setUvTransform(this.offset.x,this.offset.y,this.repeat.x,this.repeat.y,this.rotation,this.center.x,this.center.y)}addUpdateRange(e,t){this.updateRanges.push({start:e,count:t})}clearUpdateRanges(){this.updateRanges.length=0}clone(){return new this.constructor().copy(this)}copy(e){return this.name=e.name,this.source=e.source,this.mipmaps=e.mipmaps.slice(0),this.mapping=e.mapping,this.channel=e.channel,this.wrapS=e.wrapS,this.wrapT=e.wrapT,this.magFilter=e.magFilter,this.minFilter=e.minFilter,this.anisotropy=e.anisotropy,this.format=e.format,this.internalFormat=e.internalFormat,this.type=e.type,this.normalized=e.normalized,this.offset.copy(e.offset),this.repeat.copy(e.repeat),this.center.copy(e.center),this.rotation=e.rotation,this.matrixAutoUpdate=e.matrixAutoUpdate,this.matrix.copy(e.matrix),this.generateMipmaps=e.generateMipmaps,this.mipmapsAutoUpdate=e.mipmapsAutoUpdate,this.premultiplyAlpha=e.premultiplyAlpha,this.flipY=e.flipY,this.unpackAlignment=e.unpackAlignment,this.colorSpace=e.colorSpace,this.renderTarget=e.renderTarget,this.isRenderTargetTexture=e.isRenderTargetTexture,this.isPMREMTexture=e.isPMREMTexture,this.isArrayTexture=e.isArrayTexture,this.userData=JSON.parse(JSON.stringify(e.userData)),this.needsUpdate=!0,this}setValues(e){for(let t in e){let i=e[t];if(i===void 0){Pe(`Texture.setValues(): parameter '${t}' has value of undefined.`);continue}let r=this[t];if(r===void 0){Pe(`Texture.setValues(): property '${t}' does not exist.`);continue}r&&i&&r.isVector2&&i.isVector2||r&&i&&r.isVector3&&i.isVector3||r&&i&&r.isMatrix3&&i.isMatrix3?r.copy(i):this[t]=i}}toJSON(e){let t=e===void 0||typeof e=="string";if(!t&&e.textures[this.uuid]!==void 0)return e.textures[this.uuid];let i={metadata:{version:4.7,type:"Texture",generator:"Texture.toJSON"},uuid:this.uuid,name:this.name,image:this.source.toJSON(e).uuid,mapping:this.mapping,channel:this.channel,repeat:[this.repeat.x,this.repeat.y],offset:[this.offset.x,this.offset.y],center:[this.center.x,this.center.y],rotation:this.rotation,wrap:[this.wrapS,this.wrapT],format:this.format,internalFormat:this.internalFormat,type:this.type,normalized:this.normalized,colorSpace:this.colorSpace,minFilter:this.minFilter,magFilter:this.magFilter,anisotropy:this.anisotropy,flipY:this.flipY,generateMipmaps:this.generateMipmaps,mipmapsAutoUpdate:this.mipmapsAutoUpdate,premultiplyAlpha:this.premultiplyAlpha,unpackAlignment:this.unpackAlignment};return Object.keys(this.userData).length>0&&(i.userData=this.userData),t||(e.textures[this.uuid]=i),i}dispose(){this.dispatchEvent({type:"dispose"})}transformUv(e){if(this.mapping!==xm)return e;if(e.applyMatrix3(this.matrix),e.x<0||e.x>1)switch(this.wrapS){case hs:e.x=e.x-Math.floor(e.x);break;case Ii:e.x=e.x<0?0:1;break;case Yu:Math.abs(Math.floor(e.x)%2)===1?e.x=Math.ceil(e.x)-e.x:e.x=e.x-Math.floor(e.x);break}if(e.y<0||e.y>1)switch(this.wrapT){case hs:e.y=e.y-Math.floor(e.y);break;case Ii:e.y=e.y<0?0:1;break;case Yu:Math.abs(Math.floor(e.y)%2)===1?e.y=Math.ceil(e.y)-e.y:e.y=e.y-Math.floor(e.y);break}return this.flipY&&(e.y=1-e.y),e}set needsUpdate(e){e===!0&&(this.version++,this.source.needsUpdate=!0)}set needsPMREMUpdate(e){e===!0&&this.pmremVersion++}};_n.DEFAULT_IMAGE=null;_n.DEFAULT_MAPPING=xm;_n.DEFAULT_ANISOTROPY=1;var St=class{static{this.prototype.isVector4=!0}constructor(e=0,t=0,i=0,r=1){this.x=e,this.y=t,this.z=i,this.w=r}get width(){return this.z}set width(e){this.z=e}get height(){return this.w}set height(e){this.w=e}set(e,t,i,r){return this.x=e,this.y=t,this.z=i,this.w=r,this}setScalar(e){return this.x=e,this.y=e,this.z=e,this.w=e,this}setX(e){return this.x=e,this}setY(e){return this.y=e,this}setZ(e){return this.z=e,this}setW(e){return this.w=e,this}setComponent(e,t){switch(e){case 0:this.x=t;break;case 1:this.y=t;break;case 2:this.z=t;break;case 3:this.w=t;break;default:throw new Error("THREE.Vector4: index is out of range: "+e)}return this}getComponent(e){switch(e){case 0:return this.x;case 1:return this.y;case 2:return this.z;case 3:return this.w;default:throw new Error("THREE.Vector4: index is out of range: "+e)}}clone(){return new this.constructor(this.x,this.y,this.z,this.w)}copy(e){return this.x=e.x,this.y=e.y,this.z=e.z,this.w=e.w!==void 0?e.w:1,this}add(e){return this.x+=e.x,this.y+=e.y,this.z+=e.z,this.w+=e.w,this}addScalar(e){return this.x+=e,this.y+=e,this.z+=e,this.w+=e,this}addVectors(e,t){return this.x=e.x+t.x,this.y=e.y+t.y,this.z=e.z+t.z,this.w=e.w+t.w,this}addScaledVector(e,t){return this.x+=e.x*t,this.y+=e.y*t,this.z+=e.z*t,this.w+=e.w*t,this}sub(e){return this.x-=e.x,this.y-=e.y,this.z-=e.z,this.w-=e.w,this}subScalar(e){return this.x-=e,this.y-=e,this.z-=e,this.w-=e,this}subVectors(e,t){return this.x=e.x-t.x,this.y=e.y-t.y,this.z=e.z-t.z,this.w=e.w-t.w,this}multiply(e){return this.x*=e.x,this.y*=e.y,this.z*=e.z,this.w*=e.w,this}multiplyScalar(e){return this.x*=e,this.y*=e,this.z*=e,this.w*=e,this}applyMatrix4(e){let t=this.x,i=this.y,r=this.z,s=this.w,o=e.elements;return this.x=o[0]*t+o[4]*i+o[8]*r+o[12]*s,this.y=o[1]*t+o[5]*i+o[9]*r+o[13]*s,this.z=o[2]*t+o[6]*i+o[10]*r+o[14]*s,this.w=o[3]*t+o[7]*i+o[11]*r+o[15]*s,this}divide(e){return this.x/=e.x,this.y/=e.y,this.z/=e.z,this.w/=e.w,this}divideScalar(e){return this.multiplyScalar(1/e)}setAxisAngleFromQuaternion(e){this.w=2*Math.acos(e.w);let t=Math.sqrt(1-e.w*e.w);return t<1e-4?(this.x=1,this.y=0,this.z=0):(this.x=e.x/t,this.y=e.y/t,this.z=e.z/t),this}setAxisAngleFromRotationMatrix(e){let t,i,r,s,l=e.elements,c=l[0],u=l[4],f=l[8],h=l[1],d=l[5],p=l[9],_=l[2],m=l[6],v=l[10];if(Math.abs(u-h)<.01&&Math.abs(f-_)<.01&&Math.abs(p-m)<.01){if(Math.abs(u+h)<.1&&Math.abs(f+_)<.1&&Math.abs(p+m)<.1&&Math.abs(c+d+v-3)<.1)return this.set(1,0,0,0),this;t=Math.PI;let A=(c+1)/2,M=(d+1)/2,R=(v+1)/2,w=(u+h)/4,y=(f+_)/4,E=(p+m)/4;return A>M&&A>R?A<.01?(i=0,r=.707106781,s=.707106781):(i=Math.sqrt(A),r=w/i,s=y/i):M>R?M<.01?(i=.707106781,r=0,s=.707106781):(r=Math.sqrt(M),i=w/r,s=E/r):R<.01?(i=.707106781,r=.707106781,s=0):(s=Math.sqrt(R),i=y/s,r=E/s),this.set(i,r,s,t),this}let x=Math.sqrt((m-p)*(m-p)+(f-_)*(f-_)+(h-u)*(h-u));return Math.abs(x)<.001&&(x=1),this.x=(m-p)/x,this.y=(f-_)/x,this.z=(h-u)/x,this.w=Math.acos((c+d+v-1)/2),this}setFromMatrixPosition(e){let t=e.elements;return this.x=t[12],this.y=t[13],this.z=t[14],this.w=t[15],this}min(e){return this.x=Math.min(this.x,e.x),this.y=Math.min(this.y,e.y),this.z=Math.min(this.z,e.z),this.w=Math.min(this.w,e.w),this}max(e){return this.x=Math.max(this.x,e.x),this.y=Math.max(this.y,e.y),this.z=Math.max(this.z,e.z),this.w=Math.max(this.w,e.w),this}clamp(e,t){return this.x=nt(this.x,e.x,t.x),this.y=nt(this.y,e.y,t.y),this.z=nt(this.z,e.z,t.z),this.w=nt(this.w,e.w,t.w),this}clampScalar(e,t){return this.x=nt(this.x,e,t),this.y=nt(this.y,e,t),this.z=nt(this.z,e,t),this.w=nt(this.w,e,t),this}clampLength(e,t){let i=this.length();return this.divideScalar(i||1).multiplyScalar(nt(i,e,t))}floor(){return this.x=Math.floor(this.x),this.y=Math.floor(this.y),this.z=Math.floor(this.z),this.w=Math.floor(this.w),this}ceil(){return this.x=Math.ceil(this.x),this.y=Math.ceil(this.y),this.z=Math.ceil(this.z),this.w=Math.ceil(this.w),this}round(){return this.x=Math.round(this.x),this.y=Math.round(this.y),this.z=Math.round(this.z),this.w=Math.round(this.w),this}roundToZero(){return this.x=Math.trunc(this.x),this.y=Math.trunc(this.y),this.z=Math.trunc(this.z),this.w=Math.trunc(this.w),this}negate(){return this.x=-this.x,this.y=-this.y,this.z=-this.z,this.w=-this.w,this}dot(e){return this.x*e.x+this.y*e.y+this.z*e.z+this.w*e.w}lengthSq(){return this.x*this.x+this.y*this.y+this.z*this.z+this.w*this.w}length(){return Math.sqrt(this.x*this.x+this.y*this.y+this.z*this.z+this.w*this.w)}manhattanLength(){return Math.abs(this.x)+Math.abs(this.y)+Math.abs(this.z)+Math.abs(this.w)}normalize(){return this.divideScalar(this.length()||1)}setLength(e){return this.normalize().multiplyScalar(e)}lerp(e,t){return this.x+=(e.x-this.x)*t,this.y+=(e.y-this.y)*t,this.z+=(e.z-this.z)*t,this.w+=(e.w-this.w)*t,this}lerpVectors(e,t,i){return this.x=e.x+(t.x-e.x)*i,this.y=e.y+(t.y-e.y)*i,this.z=e.z+(t.z-e.z)*i,this.w=e.w+(t.w-e.w)*i,this}equals(e){return e.x===this.x&&e.y===this.y&&e.z===this.z&&e.w===this.w}fromArray(e,t=0){return this.x=e[t],this.y=e[t+1],this.z=e[t+2],this.w=e[t+3],this}toArray(e=[],t=0){return e[t]=this.x,e[t+1]=this.y,e[t+2]=this.z,e[t+3]=this.w,e}fromBufferAttribute(e,t){return this.x=e.getX(t),this.y=e.getY(t),this.z=e.getZ(t),this.w=e.getW(t),this}random(){return this.x=Math.random(),this.y=Math.random(),this.z=Math.random(),this.w=Math.random(),this}*[Symbol.iterator](){yield this.x,yield this.y,yield this.z,yield this.w}},qu=class extends Ci{constructor(e=1,t=1,i={}){super(),i=Object.assign({generateMipmaps:!1,internalFormat:null,minFilter:un,depthBuffer:!0,stencilBuffer:!1,resolveColorBuffer:!0,resolveDepthBuffer:!0,resolveStencilBuffer:!0,storeMultisampledColorBuffer:!0,storeMultisampledDepthBuffer:!0,storeMultisampledStencilBuffer:!0,depthTexture:null,samples:0,count:1,depth:1,multiview:!1,useArrayDepthTexture:!1},i),this.isRenderTarget=!0,this.width=e,this.height=t,this.depth=i.depth,this.scissor=new St(0,0,e,t),this.scissorTest=!1,this.viewport=new St(0,0,e,t),this.textures=[];let r=i.count;for(let s=0;s<r;s++)this.textures[s]=new _n({width:e,height:t,depth:i.depth}),this.textures[s].isRenderTargetTexture=!0,this.textures[s].renderTarget=this;this._setTextureOptions(i),this.depthBuffer=i.depthBuffer,this.stencilBuffer=i.stencilBuffer,this.resolveColorBuffer=i.resolveColorBuffer,this.resolveDepthBuffer=i.resolveDepthBuffer,this.resolveStencilBuffer=i.resolveStencilBuffer,this.storeMultisampledColorBuffer=i.storeMultisampledColorBuffer,this.storeMultisampledDepthBuffer=i.storeMultisampledDepthBuffer,this.storeMultisampledStencilBuffer=i.storeMultisampledStencilBuffer,this._depthTexture=null,this.depthTexture=i.depthTexture,this.samples=i.samples,this.multiview=i.multiview,this.useArrayDepthTexture=i.useArrayDepthTexture}_setTextureOptions(e={}){let t={minFilter:un,generateMipmaps:!1,flipY:!1,internalFormat:null};e.mapping!==void 0&&(t.mapping=e.mapping),e.wrapS!==void 0&&(t.wrapS=e.wrapS),e.wrapT!==void 0&&(t.wrapT=e.wrapT),e.wrapR!==void 0&&(t.wrapR=e.wrapR),e.magFilter!==void 0&&(t.magFilter=e.magFilter),e.minFilter!==void 0&&(t.minFilter=e.minFilter),e.format!==void 0&&(t.format=e.format),e.type!==void 0&&(t.type=e.type),e.anisotropy!==void 0&&(t.anisotropy=e.anisotropy),e.colorSpace!==void 0&&(t.colorSpace=e.colorSpace),e.flipY!==void 0&&(t.flipY=e.flipY),e.generateMipmaps!==void 0&&(t.generateMipmaps=e.generateMipmaps),e.mipmapsAutoUpdate!==void 0&&(t.mipmapsAutoUpdate=e.mipmapsAutoUpdate),e.internalFormat!==void 0&&(t.internalFormat=e.internalFormat);for(let i=0;i<this.textures.length;i++)this.textures[i].setValues(t)}get texture(){return this.textures[0]}set texture(e){this.textures[0]=e}set depthTexture(e){this._depthTexture!==null&&this._depthTexture.renderTarget===this&&(this._depthTexture.renderTarget=null),e!==null&&e.renderTarget===null&&(e.renderTarget=this),this._depthTexture=e}get depthTexture(){return this._depthTexture}setSize(e,t,i=1){if(this.width!==e||this.height!==t||this.depth!==i){this.width=e,this.height=t,this.depth=i;for(let r=0,s=this.textures.length;r<s;r++)this.textures[r].image.width=e,this.textures[r].image.height=t,this.textures[r].image.depth=i,this.textures[r].isData3DTexture!==!0&&(this.textures[r].isArrayTexture=this.textures[r].image.depth>1);this.dispose()}this.viewport.set(0,0,e,t),this.scissor.set(0,0,e,t)}clone(){return new this.constructor().copy(this)}copy(e){this.width=e.width,this.height=e.height,this.depth=e.depth,this.scissor.copy(e.scissor),this.scissorTest=e.scissorTest,this.viewport.copy(e.viewport),this.textures.length=0;for(let t=0,i=e.textures.length;t<i;t++){this.textures[t]=e.textures[t].clone(),this.textures[t].isRenderTargetTexture=!0,this.textures[t].renderTarget=this;let r=Object.assign({},e.textures[t].image);this.textures[t].source=new Eo(r)}if(this.depthBuffer=e.depthBuffer,this.stencilBuffer=e.stencilBuffer,this.resolveColorBuffer=e.resolveColorBuffer,this.resolveDepthBuffer=e.resolveDepthBuffer,this.resolveStencilBuffer=e.resolveStencilBuffer,this.storeMultisampledColorBuffer=e.storeMultisampledColorBuffer,this.storeMultisampledDepthBuffer=e.storeMultisampledDepthBuffer,this.storeMultisampledStencilBuffer=e.storeMultisampledStencilBuffer,e.depthTexture!==null)if(e.depthTexture.renderTarget===e){let t=e.depthTexture.clone();t.renderTarget=null,this.depthTexture=t}else this.depthTexture=e.depthTexture;else this.depthTexture=null;return this.samples=e.samples,this.multiview=e.multiview,this.useArrayDepthTexture=e.useArrayDepthTexture,this}dispose(){this.dispatchEvent({type:"dispose"})}},Yn=class extends qu{constructor(e=1,t=1,i={}){super(e,t,i),this.isWebGLRenderTarget=!0}},Oa=class extends _n{constructor(e=null,t=1,i=1,r=1){super(null),this.isDataArrayTexture=!0,this.image={data:e,width:t,height:i,depth:r},this.magFilter=en,this.minFilter=en,this.wrapR=Ii,this.generateMipmaps=!1,this.flipY=!1,this.unpackAlignment=1,this.layerUpdates=new Set}copy(e){return super.copy(e),this.wrapR=e.wrapR,this}addLayerUpdate(e){this.layerUpdates.add(e)}clearLayerUpdates(){this.layerUpdates.clear()}};var $u=class extends _n{constructor(e=null,t=1,i=1,r=1){super(null),this.isData3DTexture=!0,this.image={data:e,width:t,height:i,depth:r},this.magFilter=en,this.minFilter=en,this.wrapR=Ii,this.generateMipmaps=!1,this.flipY=!1,this.unpackAlignment=1}copy(e){return super.copy(e),this.wrapR=e.wrapR,this}};var dt=class n{static{this.prototype.isMatrix4=!0}constructor(e,t,i,r,s,o,a,l,c,u,f,h,d,p,_,m){this.elements=[1,0,0,0,0,1,0,0,0,0,1,0,0,0,0,1],e!==void 0&&this.set(e,t,i,r,s,o,a,l,c,u,f,h,d,p,_,m)}set(e,t,i,r,s,o,a,l,c,u,f,h,d,p,_,m){let v=this.elements;return v[0]=e,v[4]=t,v[8]=i,v[12]=r,v[1]=s,v[5]=o,v[9]=a,v[13]=l,v[2]=c,v[6]=u,v[10]=f,v[14]=h,v[3]=d,v[7]=p,v[11]=_,v[15]=m,this}identity(){return this.set(1,0,0,0,0,1,0,0,0,0,1,0,0,0,0,1),this}clone(){return new n().fromArray(this.elements)}copy(e){let t=this.elements,i=e.elements;return t[0]=i[0],t[1]=i[1],t[2]=i[2],t[3]=i[3],t[4]=i[4],t[5]=i[5],t[6]=i[6],t[7]=i[7],t[8]=i[8],t[9]=i[9],t[10]=i[10],t[11]=i[11],t[12]=i[12],t[13]=i[13],t[14]=i[14],t[15]=i[15],this}copyPosition(e){let t=this.elements,i=e.elements;return t[12]=i[12],t[13]=i[13],t[14]=i[14],this}setFromMatrix3(e){let t=e.elements;return this.set(t[0],t[3],t[6],0,t[1],t[4],t[7],0,t[2],t[5],t[8],0,0,0,0,1),this}extractBasis(e,t,i){return this.determinantAffine()===0?(e.set(1,0,0),t.set(0,1,0),i.set(0,0,1),this):(e.setFromMatrixColumn(this,0),t.setFromMatrixColumn(this,1),i.setFromMatrixColumn(this,2),this)}makeBasis(e,t,i){return this.set(e.x,t.x,i.x,0,e.y,t.y,i.y,0,e.z,t.z,i.z,0,0,0,0,1),this}extractRotation(e){if(e.determinantAffine()===0)return this.identity();let t=this.elements,i=e.elements,r=1/oo.setFromMatrixColumn(e,0).length(),s=1/oo.setFromMatrixColumn(e,1).length(),o=1/oo.setFromMatrixColumn(e,2).length();return t[0]=i[0]*r,t[1]=i[1]*r,t[2]=i[2]*r,t[3]=0,t[4]=i[4]*s,t[5]=i[5]*s,t[6]=i[6]*s,t[7]=0,t[8]=i[8]*o,t[9]=i[9]*o,t[10]=i[10]*o,t[11]=0,t[12]=0,t[13]=0,t[14]=0,t[15]=1,this}makeRotationFromEuler(e){let t=this.elements,i=e.x,r=e.y,s=e.z,o=Math.cos(i),a=Math.sin(i),l=Math.cos(r),c=Math.sin(r),u=Math.cos(s),f=Math.sin(s);if(e.order==="XYZ"){let h=o*u,d=o*f,p=a*u,_=a*f;t[0]=l*u,t[4]=-l*f,t[8]=c,t[1]=d+p*c,t[5]=h-_*c,t[9]=-a*l,t[2]=_-h*c,t[6]=p+d*c,t[10]=o*l}else if(e.order==="YXZ"){let h=l*u,d=l*f,p=c*u,_=c*f;t[0]=h+_*a,t[4]=p*a-d,t[8]=o*c,t[1]=o*f,t[5]=o*u,t[9]=-a,t[2]=d*a-p,t[6]=_+h*a,t[10]=o*l}else if(e.order==="ZXY"){let h=l*u,d=l*f,p=c*u,_=c*f;t[0]=h-_*a,t[4]=-o*f,t[8]=p+d*a,t[1]=d+p*a,t[5]=o*u,t[9]=_-h*a,t[2]=-o*c,t[6]=a,t[10]=o*l}else if(e.order==="ZYX"){let h=o*u,d=o*f,p=a*u,_=a*f;t[0]=l*u,t[4]=p*c-d,t[8]=h*c+_,t[1]=l*f,t[5]=_*c+h,t[9]=d*c-p,t[2]=-c,t[6]=a*l,t[10]=o*l}else if(e.order==="YZX"){let h=o*l,d=o*c,p=a*l,_=a*c;t[0]=l*u,t[4]=_-h*f,t[8]=p*f+d,t[1]=f,t[5]=o*u,t[9]=-a*u,t[2]=-c*u,t[6]=d*f+p,t[10]=h-_*f}else if(e.order==="XZY"){let h=o*l,d=o*c,p=a*l,_=a*c;t[0]=l*u,t[4]=-f,t[8]=c*u,t[1]=h*f+_,t[5]=o*u,t[9]=d*f-p,t[2]=p*f-d,t[6]=a*u,t[10]=_*f+h}return t[3]=0,t[7]=0,t[11]=0,t[12]=0,t[13]=0,t[14]=0,t[15]=1,this}makeRotationFromQuaternion(e){return this.compose(NT,e,PT)}lookAt(e,t,i){let r=this.elements;return Hn.subVectors(e,t),Hn.lengthSq()===0&&(Hn.z=1),Hn.normalize(),Er.crossVectors(i,Hn),Er.lengthSq()===0&&(Math.abs(i.z)===1?Hn.x+=1e-4:Hn.z+=1e-4,Hn.normalize(),Er.crossVectors(i,Hn)),Er.normalize(),gu.crossVectors(Hn,Er),r[0]=Er.x,r[4]=gu.x,r[8]=Hn.x,r[1]=Er.y,r[5]=gu.y,r[9]=Hn.y,r[2]=Er.z,r[6]=gu.z,r[10]=Hn.z,this}multiply(e){return this.multiplyMatrices(this,e)}premultiply(e){return this.multiplyMatrices(e,this)}multiplyMatrices(e,t){let i=e.elements,r=t.elements,s=this.elements,o=i[0],a=i[4],l=i[8],c=i[12],u=i[1],f=i[5],h=i[9],d=i[13],p=i[2],_=i[6],m=i[10],v=i[14],x=i[3],A=i[7],M=i[11],R=i[15],w=r[0],y=r[4],E=r[8],F=r[12],I=r[1],D=r[5],B=r[9],z=r[13],N=r[2],X=r[6],K=r[10],H=r[14],ie=r[3],Z=r[7],ee=r[11],te=r[15];return s[0]=o*w+a*I+l*N+c*ie,s[4]=o*y+a*D+l*X+c*Z,s[8]=o*E+a*B+l*K+c*ee,s[12]=o*F+a*z+l*H+c*te,s[1]=u*w+f*I+h*N+d*ie,s[5]=u*y+f*D+h*X+d*Z,s[9]=u*E+f*B+h*K+d*ee,s[13]=u*F+f*z+h*H+d*te,s[2]=p*w+_*I+m*N+v*ie,s[6]=p*y+_*D+m*X+v*Z,s[10]=p*E+_*B+m*K+v*ee,s[14]=p*F+_*z+m*H+v*te,s[3]=x*w+A*I+M*N+R*ie,s[7]=x*y+A*D+M*X+R*Z,s[11]=x*E+A*B+M*K+R*ee,s[15]=x*F+A*z+M*H+R*te,this}multiplyScalar(e){let t=this.elements;return t[0]*=e,t[4]*=e,t[8]*=e,t[12]*=e,t[1]*=e,t[5]*=e,t[9]*=e,t[13]*=e,t[2]*=e,t[6]*=e,t[10]*=e,t[14]*=e,t[3]*=e,t[7]*=e,t[11]*=e,t[15]*=e,this}determinant(){let e=this.elements,t=e[0],i=e[4],r=e[8],s=e[12],o=e[1],a=e[5],l=e[9],c=e[13],u=e[2],f=e[6],h=e[10],d=e[14],p=e[3],_=e[7],m=e[11],v=e[15],x=l*d-c*h,A=a*d-c*f,M=a*h-l*f,R=o*d-c*u,w=o*h-l*u,y=o*f-a*u;return t*(_*x-m*A+v*M)-i*(p*x-m*R+v*w)+r*(p*A-_*R+v*y)-s*(p*M-_*w+m*y)}determinantAffine(){let e=this.elements,t=e[0],i=e[4],r=e[8],s=e[1],o=e[5],a=e[9],l=e[2],c=e[6],u=e[10];return t*(o*u-a*c)-i*(s*u-a*l)+r*(s*c-o*l)}transpose(){let e=this.elements,t;return t=e[1],e[1]=e[4],e[4]=t,t=e[2],e[2]=e[8],e[8]=t,t=e[6],e[6]=e[9],e[9]=t,t=e[3],e[3]=e[12],e[12]=t,t=e[7],e[7]=e[13],e[13]=t,t=e[11],e[11]=e[14],e[14]=t,this}setPosition(e,t,i){let r=this.elements;return e.isVector3?(r[12]=e.x,r[13]=e.y,r[14]=e.z):(r[12]=e,r[13]=t,r[14]=i),this}invert(){let e=this.elements,t=e[0],i=e[1],r=e[2],s=e[3],o=e[4],a=e[5],l=e[6],c=e[7],u=e[8],f=e[9],h=e[10],d=e[11],p=e[12],_=e[13],m=e[14],v=e[15],x=t*a-i*o,A=t*l-r*o,M=t*c-s*o,R=i*l-r*a,w=i*c-s*a,y=r*c-s*l,E=u*_-f*p,F=u*m-h*p,I=u*v-d*p,D=f*m-h*_,B=f*v-d*_,z=h*v-d*m,N=x*z-A*B+M*D+R*I-w*F+y*E;if(N===0)return this.set(0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0);let X=1/N;return e[0]=(a*z-l*B+c*D)*X,e[1]=(r*B-i*z-s*D)*X,e[2]=(_*y-m*w+v*R)*X,e[3]=(h*w-f*y-d*R)*X,e[4]=(l*I-o*z-c*F)*X,e[5]=(t*z-r*I+s*F)*X,e[6]=(m*M-p*y-v*A)*X,e[7]=(u*y-h*M+d*A)*X,e[8]=(o*B-a*I+c*E)*X,e[9]=(i*I-t*B-s*E)*X,e[10]=(p*w-_*M+v*x)*X,e[11]=(f*M-u*w-d*x)*X,e[12]=(a*F-o*D-l*E)*X,e[13]=(t*D-i*F+r*E)*X,e[14]=(_*A-p*R-m*x)*X,e[15]=(u*R-f*A+h*x)*X,this}scale(e){let t=this.elements,i=e.x,r=e.y,s=e.z;return t[0]*=i,t[4]*=r,t[8]*=s,t[1]*=i,t[5]*=r,t[9]*=s,t[2]*=i,t[6]*=r,t[10]*=s,t[3]*=i,t[7]*=r,t[11]*=s,this}getMaxScaleOnAxis(){let e=this.elements,t=e[0]*e[0]+e[1]*e[1]+e[2]*e[2],i=e[4]*e[4]+e[5]*e[5]+e[6]*e[6],r=e[8]*e[8]+e[9]*e[9]+e[10]*e[10];return Math.sqrt(Math.max(t,i,r))}makeTranslation(e,t,i){return e.isVector3?this.set(1,0,0,e.x,0,1,0,e.y,0,0,1,e.z,0,0,0,1):this.set(1,0,0,e,0,1,0,t,0,0,1,i,0,0,0,1),this}makeRotationX(e){let t=Math.cos(e),i=Math.sin(e);return this.set(1,0,0,0,0,t,-i,0,0,i,t,0,0,0,0,1),this}makeRotationY(e){let t=Math.cos(e),i=Math.sin(e);return this.set(t,0,i,0,0,1,0,0,-i,0,t,0,0,0,0,1),this}makeRotationZ(e){let t=Math.cos(e),i=Math.sin(e);return this.set(t,-i,0,0,i,t,0,0,0,0,1,0,0,0,0,1),this}makeRotationAxis(e,t){let i=Math.cos(t),r=Math.sin(t),s=1-i,o=e.x,a=e.y,l=e.z,c=s*o,u=s*a;return this.set(c*o+i,c*a-r*l,c*l+r*a,0,c*a+r*l,u*a+i,u*l-r*o,0,c*l-r*a,u*l+r*o,s*l*l+i,0,0,0,0,1),this}makeScale(e,t,i){return this.set(e,0,0,0,0,t,0,0,0,0,i,0,0,0,0,1),this}makeShear(e,t,i,r,s,o){return this.set(1,i,s,0,e,1,o,0,t,r,1,0,0,0,0,1),this}compose(e,t,i){let r=this.elements,s=t._x,o=t._y,a=t._z,l=t._w,c=s+s,u=o+o,f=a+a,h=s*c,d=s*u,p=s*f,_=o*u,m=o*f,v=a*f,x=l*c,A=l*u,M=l*f,R=i.x,w=i.y,y=i.z;return r[0]=(1-(_+v))*R,r[1]=(d+M)*R,r[2]=(p-A)*R,r[3]=0,r[4]=(d-M)*w,r[5]=(1-(h+v))*w,r[6]=(m+x)*w,r[7]=0,r[8]=(p+A)*y,r[9]=(m-x)*y,r[10]=(1-(h+_))*y,r[11]=0,r[12]=e.x,r[13]=e.y,r[14]=e.z,r[15]=1,this}decompose(e,t,i){let r=this.elements;e.x=r[12],e.y=r[13],e.z=r[14];let s=this.determinantAffine();if(s===0)return i.set(1,1,1),t.identity(),this;let o=oo.set(r[0],r[1],r[2]).length(),a=oo.set(r[4],r[5],r[6]).length(),l=oo.set(r[8],r[9],r[10]).length();s<0&&(o=-o),di.copy(this);let c=1/o,u=1/a,f=1/l;return di.elements[0]*=c,di.elements[1]*=c,di.elements[2]*=c,di.elements[4]*=u,di.elements[5]*=u,di.elements[6]*=u,di.elements[8]*=f,di.elements[9]*=f,di.elements[10]*=f,t.setFromRotationMatrix(di),i.x=o,i.y=a,i.z=l,this}makePerspective(e,t,i,r,s,o,a=ii,l=!1){let c=this.elements,u=2*s/(t-e),f=2*s/(i-r),h=(t+e)/(t-e),d=(i+r)/(i-r),p,_;if(l)p=s/(o-s),_=o*s/(o-s);else if(a===ii)p=-(o+s)/(o-s),_=-2*o*s/(o-s);else if(a===So)p=-o/(o-s),_=-o*s/(o-s);else throw new Error("THREE.Matrix4.makePerspective(): Invalid coordinate system: "+a);return c[0]=u,c[4]=0,c[8]=h,c[12]=0,c[1]=0,c[5]=f,c[9]=d,c[13]=0,c[2]=0,c[6]=0,c[10]=p,c[14]=_,c[3]=0,c[7]=0,c[11]=-1,c[15]=0,this}makeOrthographic(e,t,i,r,s,o,a=ii,l=!1){let c=this.elements,u=2/(t-e),f=2/(i-r),h=-(t+e)/(t-e),d=-(i+r)/(i-r),p,_;if(l)p=1/(o-s),_=o/(o-s);else if(a===ii)p=-2/(o-s),_=-(o+s)/(o-s);else if(a===So)p=-1/(o-s),_=-s/(o-s);else throw new Error("THREE.Matrix4.makeOrthographic(): Invalid coordinate system: "+a);return c[0]=u,c[4]=0,c[8]=0,c[12]=h,c[1]=0,c[5]=f,c[9]=0,c[13]=d,c[2]=0,c[6]=0,c[10]=p,c[14]=_,c[3]=0,c[7]=0,c[11]=0,c[15]=1,this}equals(e){let t=this.elements,i=e.elements;for(let r=0;r<16;r++)if(t[r]!==i[r])return!1;return!0}fromArray(e,t=0){for(let i=0;i<16;i++)this.elements[i]=e[i+t];return this}toArray(e=[],t=0){let i=this.elements;return e[t]=i[0],e[t+1]=i[1],e[t+2]=i[2],e[t+3]=i[3],e[t+4]=i[4],e[t+5]=i[5],e[t+6]=i[6],e[t+7]=i[7],e[t+8]=i[8],e[t+9]=i[9],e[t+10]=i[10],e[t+11]=i[11],e[t+12]=i[12],e[t+13]=i[13],e[t+14]=i[14],e[t+15]=i[15],e}},oo=new O,di=new dt,NT=new O(0,0,0),PT=new O(1,1,1),Er=new O,gu=new O,Hn=new O,cx=new dt,ux=new Ni,or=class n{constructor(e=0,t=0,i=0,r=n.DEFAULT_ORDER){this.isEuler=!0,this._x=e,this._y=t,this._z=i,this._order=r}get x(){return this._x}set x(e){this._x=e,this._onChangeCallback()}get y(){return this._y}set y(e){this._y=e,this._onChangeCallback()}get z(){return this._z}set z(e){this._z=e,this._onChangeCallback()}get order(){return this._order}set order(e){this._order=e,this._onChangeCallback()}set(e,t,i,r=this._order){return this._x=e,this._y=t,this._z=i,this._order=r,this._onChangeCallback(),this}clone(){return new this.constructor(this._x,this._y,this._z,this._order)}copy(e){return this._x=e._x,this._y=e._y,this._z=e._z,this._order=e._order,this._onChangeCallback(),this}setFromRotationMatrix(e,t=this._order,i=!0){let r=e.elements,s=r[0],o=r[4],a=r[8],l=r[1],c=r[5],u=r[9],f=r[2],h=r[6],d=r[10];switch(t){case"XYZ":this._y=Math.asin(nt(a,-1,1)),Math.abs(a)<.9999999?(this._x=Math.atan2(-u,d),this._z=Math.atan2(-o,s)):(this._x=Math.atan2(h,c),this._z=0);break;case"YXZ":this._x=Math.asin(-nt(u,-1,1)),Math.abs(u)<.9999999?(this._y=Math.atan2(a,d),this._z=Math.atan2(l,c)):(this._y=Math.atan2(-f,s),this._z=0);break;case"ZXY":this._x=Math.asin(nt(h,-1,1)),Math.abs(h)<.9999999?(this._y=Math.atan2(-f,d),this._z=Math.atan2(-o,c)):(this._y=0,this._z=Math.atan2(l,s));break;case"ZYX":this._y=Math.asin(-nt(f,-1,1)),Math.abs(f)<.9999999?(this._x=Math.atan2(h,d),this._z=Math.atan2(l,s)):(this._x=0,this._z=Math.atan2(-o,c));break;case"YZX":this._z=Math.asin(nt(l,-1,1)),Math.abs(l)<.9999999?(this._x=Math.atan2(-u,c),this._y=Math.atan2(-f,s)):(this._x=0,this._y=Math.atan2(a,d));break;case"XZY":this._z=Math.asin(-nt(o,-1,1)),Math.abs(o)<.9999999?(this._x=Math.atan2(h,c),this._y=Math.atan2(a,s)):(this._x=Math.atan2(-u,d),this._y=0);break;default:Pe("Euler: .setFromRotationMatrix() encountered an unknown order: "+t)}return this._order=t,i===!0&&this._onChangeCallback(),this}setFromQuaternion(e,t,i){return cx.makeRotationFromQuaternion(e),this.setFromRotationMatrix(cx,t,i)}setFromVector3(e,t=this._order){return this.set(e.x,e.y,e.z,t)}reorder(e){return ux.setFromEuler(this),this.setFromQuaternion(ux,e)}equals(e){return e._x===this._x&&e._y===this._y&&e._z===this._z&&e._order===this._order}fromArray(e){return this._x=e[0],this._y=e[1],this._z=e[2],e[3]!==void 0&&(this._order=e[3]),this._onChangeCallback(),this}toArray(e=[],t=0){return e[t]=this._x,e[t+1]=this._y,e[t+2]=this._z,e[t+3]=this._order,e}_onChange(e){return this._onChangeCallback=e,this}_onChangeCallback(){}*[Symbol.iterator](){yield this._x,yield this._y,yield this._z,yield this._order}};or.DEFAULT_ORDER="XYZ";var ka=class{constructor(){this.mask=1}set(e){this.mask=(1<<e|0)>>>0}enable(e){this.mask|=1<<e|0}enableAll(){this.mask=-1}toggle(e){this.mask^=1<<e|0}disable(e){this.mask&=~(1<<e|0)}disableAll(){this.mask=0}test(e){return(this.mask&e.mask)!==0}isEnabled(e){return(this.mask&(1<<e|0))!==0}},LT=0,dx=new O,ao=new Ni,ji=new dt,vu=new O,Ta=new O,FT=new O,DT=new Ni,hx=new O(1,0,0),fx=new O(0,1,0),px=new O(0,0,1),mx={type:"added"},UT={type:"removed"},lo={type:"childadded",child:null},Op={type:"childremoved",child:null},tn=class n extends Ci{constructor(){super(),this.isObject3D=!0,Object.defineProperty(this,"id",{value:LT++}),this.uuid=ul(),this.name="",this.type="Object3D",this.parent=null,this.children=[],this.up=n.DEFAULT_UP.clone();let e=new O,t=new or,i=new Ni,r=new O(1,1,1);function s(){i.setFromEuler(t,!1)}function o(){t.setFromQuaternion(i,void 0,!1)}t._onChange(s),i._onChange(o),Object.defineProperties(this,{position:{configurable:!0,enumerable:!0,value:e},rotation:{configurable:!0,enumerable:!0,value:t},quaternion:{configurable:!0,enumerable:!0,value:i},scale:{configurable:!0,enumerable:!0,value:r},modelViewMatrix:{value:new dt},normalMatrix:{value:new Ue}}),this.matrix=new dt,this.matrixWorld=new dt,this.matrixAutoUpdate=n.DEFAULT_MATRIX_AUTO_UPDATE,this.matrixWorldAutoUpdate=n.DEFAULT_MATRIX_WORLD_AUTO_UPDATE,this.matrixWorldNeedsUpdate=!1,this.layers=new ka,this.visible=!0,this.castShadow=!1,this.receiveShadow=!1,this.frustumCulled=!0,this.renderOrder=0,this.animations=[],this.customDepthMaterial=void 0,this.customDistanceMaterial=void 0,this.static=!1,this.userData={},this.pivot=null}onBeforeShadow(){}onAfterShadow(){}onBeforeRender(){}onAfterRender(){}applyMatrix4(e){this.matrixAutoUpdate&&this.updateMatrix(),this.matrix.premultiply(e),this.matrix.decompose(this.position,this.quaternion,this.scale),this.pivot!==null&&this.position.copy(this.pivot).applyMatrix4(this.matrix).sub(this.pivot)}applyQuaternion(e){return this.quaternion.premultiply(e),this}setRotationFromAxisAngle(e,t){this.quaternion.setFromAxisAngle(e,t)}setRotationFromEuler(e){this.quaternion.setFromEuler(e,!0)}setRotationFromMatrix(e){this.quaternion.setFromRotationMatrix(e)}setRotationFromQuaternion(e){this.quaternion.copy(e)}rotateOnAxis(e,t){return ao.setFromAxisAngle(e,t),this.quaternion.multiply(ao),this}rotateOnWorldAxis(e,t){return ao.setFromAxisAngle(e,t),this.quaternion.premultiply(ao),this}rotateX(e){return this.rotateOnAxis(hx,e)}rotateY(e){return this.rotateOnAxis(fx,e)}rotateZ(e){return this.rotateOnAxis(px,e)}translateOnAxis(e,t){return dx.copy(e).applyQuaternion(this.quaternion),this.position.add(dx.multiplyScalar(t)),this}translateX(e){return this.translateOnAxis(hx,e)}translateY(e){return this.translateOnAxis(fx,e)}translateZ(e){return this.translateOnAxis(px,e)}localToWorld(e){return this.updateWorldMatrix(!0,!1),e.applyMatrix4(this.matrixWorld)}worldToLocal(e){return this.updateWorldMatrix(!0,!1),e.applyMatrix4(ji.copy(this.matrixWorld).invert())}lookAt(e,t,i){e.isVector3?vu.copy(e):vu.set(e,t,i);let r=this.parent;this.updateWorldMatrix(!0,!1),Ta.setFromMatrixPosition(this.matrixWorld),this.isCamera||this.isLight?ji.lookAt(Ta,vu,this.up):ji.lookAt(vu,Ta,this.up),this.quaternion.setFromRotationMatrix(ji),r&&(ji.extractRotation(r.matrixWorld),ao.setFromRotationMatrix(ji),this.quaternion.premultiply(ao.invert()))}add(e){if(arguments.length>1){for(let t=0;t<arguments.length;t++)this.add(arguments[t]);return this}return e===this?(Fe("Object3D.add: object can't be added as a child of itself.",e),this):(e&&e.isObject3D?(e.removeFromParent(),e.parent=this,this.children.push(e),e.dispatchEvent(mx),lo.child=e,this.dispatchEvent(lo),lo.child=null):Fe("Object3D.add: object not an instance of THREE.Object3D.",e),this)}remove(e){if(arguments.length>1){for(let i=0;i<arguments.length;i++)this.remove(arguments[i]);return this}let t=this.children.indexOf(e);return t!==-1&&(e.parent=null,this.children.splice(t,1),e.dispatchEvent(UT),Op.child=e,this.dispatchEvent(Op),Op.child=null),this}removeFromParent(){let e=this.parent;return e!==null&&e.remove(this),this}clear(){return this.remove(...this.children)}attach(e){return this.updateWorldMatrix(!0,!1),ji.copy(this.matrixWorld).invert(),e.parent!==null&&(e.parent.updateWorldMatrix(!0,!1),ji.multiply(e.parent.matrixWorld)),e.applyMatrix4(ji),e.removeFromParent(),e.parent=this,this.children.push(e),e.updateWorldMatrix(!1,!0),e.dispatchEvent(mx),lo.child=e,this.dispatchEvent(lo),lo.child=null,this}getObjectById(e){return this.getObjectByProperty("id",e)}getObjectByName(e){return this.getObjectByProperty("name",e)}getObjectByProperty(e,t){if(this[e]===t)return this;for(let i=0,r=this.children.length;i<r;i++){let o=this.children[i].getObjectByProperty(e,t);if(o!==void 0)return o}}getObjectsByProperty(e,t,i=[]){this[e]===t&&i.push(this);let r=this.children;for(let s=0,o=r.length;s<o;s++)r[s].getObjectsByProperty(e,t,i);return i}getWorldPosition(e){return this.updateWorldMatrix(!0,!1),e.setFromMatrixPosition(this.matrixWorld)}getWorldQuaternion(e){return this.updateWorldMatrix(!0,!1),this.matrixWorld.decompose(Ta,e,FT),e}getWorldScale(e){return this.updateWorldMatrix(!0,!1),this.matrixWorld.decompose(Ta,DT,e),e}getWorldDirection(e){this.updateWorldMatrix(!0,!1);let t=this.matrixWorld.elements;return e.set(t[8],t[9],t[10]).normalize()}raycast(){}intersectsFrustum(){return!0}traverse(e){e(this);let t=this.children;for(let i=0,r=t.length;i<r;i++)t[i].traverse(e)}traverseVisible(e){if(this.visible===!1)return;e(this);let t=this.children;for(let i=0,r=t.length;i<r;i++)t[i].traverseVisible(e)}traverseAncestors(e){let t=this.parent;t!==null&&(e(t),t.traverseAncestors(e))}updateMatrix(){this.matrix.compose(this.position,this.quaternion,this.scale);let e=this.pivot;if(e!==null){let t=e.x,i=e.y,r=e.z,s=this.matrix.elements;s[12]+=t-s[0]*t-s[4]*i-s[8]*r,s[13]+=i-s[1]*t-s[5]*i-s[9]*r,s[14]+=r-s[2]*t-s[6]*i-s[10]*r}this.matrixWorldNeedsUpdate=!0}updateMatrixWorld(e){this.matrixAutoUpdate&&this.updateMatrix(),(this.matrixWorldNeedsUpdate||e)&&(this.matrixWorldAutoUpdate===!0&&(this.parent===null?this.matrixWorld.copy(this.matrix):this.matrixWorld.multiplyMatrices(this.parent.matrixWorld,this.matrix)),this.matrixWorldNeedsUpdate=!1,e=!0);let t=this.children;for(let i=0,r=t.length;i<r;i++)t[i].updateMatrixWorld(e)}updateWorldMatrix(e,t,i=!1){let r=this.parent;if(e===!0&&r!==null&&r.updateWorldMatrix(!0,!1),this.matrixAutoUpdate&&this.updateMatrix(),(this.matrixWorldNeedsUpdate||i)&&(this.matrixWorldAutoUpdate===!0&&(this.parent===null?this.matrixWorld.copy(this.matrix):this.matrixWorld.multiplyMatrices(this.parent.matrixWorld,this.matrix)),this.matrixWorldNeedsUpdate=!1,i=!0),t===!0){let s=this.children;for(let o=0,a=s.length;o<a;o++)s[o].updateWorldMatrix(!1,!0,i)}}toJSON(e){let t=e===void 0||typeof e=="string",i={};t&&(e={geometries:{},materials:{},textures:{},images:{},shapes:{},skeletons:{},animations:{},nodes:{}},i.metadata={version:4.7,type:"Object",generator:"Object3D.toJSON"});let r={};r.uuid=this.uuid,r.type=this.type,r.name=this.name,r.castShadow=this.castShadow,r.receiveShadow=this.receiveShadow,r.visible=this.visible,r.frustumCulled=this.frustumCulled,r.renderOrder=this.renderOrder,r.static=this.static,r.matrixAutoUpdate=this.matrixAutoUpdate,Object.keys(this.userData).length>0&&(r.userData=this.userData),r.layers=this.layers.mask,r.matrix=this.matrix.toArray(),r.up=this.up.toArray(),this.pivot!==null&&(r.pivot=this.pivot.toArray()),this.morphTargetDictionary!==void 0&&(r.morphTargetDictionary=Object.assign({},this.morphTargetDictionary)),this.morphTargetInfluences!==void 0&&(r.morphTargetInfluences=this.morphTargetInfluences.slice()),this.isInstancedMesh&&(r.type="InstancedMesh",r.count=this.count,r.instanceMatrix=this.instanceMatrix.toJSON(),this.instanceColor!==null&&(r.instanceColor=this.instanceColor.toJSON())),this.isBatchedMesh&&(r.type="BatchedMesh",r.perObjectFrustumCulled=this.perObjectFrustumCulled,r.sortObjects=this.sortObjects,r.drawRanges=this._drawRanges,r.reservedRanges=this._reservedRanges,r.geometryInfo=this._geometryInfo.map(a=>({...a,boundingBox:a.boundingBox?a.boundingBox.toJSON():void 0,boundingSphere:a.boundingSphere?a.boundingSphere.toJSON():void 0})),r.instanceInfo=this._instanceInfo.map(a=>({...a})),r.availableInstanceIds=this._availableInstanceIds.slice(),r.availableGeometryIds=this._availableGeometryIds.slice(),r.nextIndexStart=this._nextIndexStart,r.nextVertexStart=this._nextVertexStart,r.geometryCount=this._geometryCount,r.maxInstanceCount=this._maxInstanceCount,r.maxVertexCount=this._maxVertexCount,r.maxIndexCount=this._maxIndexCount,r.geometryInitialized=this._geometryInitialized,r.matricesTexture=this._matricesTexture.toJSON(e),r.indirectTexture=this._indirectTexture.toJSON(e),this._colorsTexture!==null&&(r.colorsTexture=this._colorsTexture.toJSON(e)),this.boundingSphere!==null&&(r.boundingSphere=this.boundingSphere.toJSON()),this.boundingBox!==null&&(r.boundingBox=this.boundingBox.toJSON()));function s(a,l){return a[l.uuid]===void 0&&(a[l.uuid]=l.toJSON(e)),l.uuid}if(this.isScene)this.background&&(this.background.isColor?r.background=this.background.toJSON():this.background.isTexture&&(r.background=this.background.toJSON(e).uuid)),this.environment&&this.environment.isTexture&&this.environment.isRenderTargetTexture!==!0&&(r.environment=this.environment.toJSON(e).uuid);else if(this.isMesh||this.isLine||this.isPoints){r.geometry=s(e.geometries,this.geometry);let a=this.geometry.parameters;if(a!==void 0&&a.shapes!==void 0){let l=a.shapes;if(Array.isArray(l))for(let c=0,u=l.length;c<u;c++){let f=l[c];s(e.shapes,f)}else s(e.shapes,l)}}if(this.isSkinnedMesh&&(r.bindMode=this.bindMode,r.bindMatrix=this.bindMatrix.toArray(),this.skeleton!==void 0&&(s(e.skeletons,this.skeleton),r.skeleton=this.skeleton.uuid)),this.material!==void 0)if(Array.isArray(this.material)){let a=[];for(let l=0,c=this.material.length;l<c;l++)a.push(s(e.materials,this.material[l]));r.material=a}else r.material=s(e.materials,this.material);if(this.children.length>0){r.children=[];for(let a=0;a<this.children.length;a++)r.children.push(this.children[a].toJSON(e).object)}if(this.animations.length>0){r.animations=[];for(let a=0;a<this.animations.length;a++){let l=this.animations[a];r.animations.push(s(e.animations,l))}}if(t){let a=o(e.geometries),l=o(e.materials),c=o(e.textures),u=o(e.images),f=o(e.shapes),h=o(e.skeletons),d=o(e.animations),p=o(e.nodes);a.length>0&&(i.geometries=a),l.length>0&&(i.materials=l),c.length>0&&(i.textures=c),u.length>0&&(i.images=u),f.length>0&&(i.shapes=f),h.length>0&&(i.skeletons=h),d.length>0&&(i.animations=d),p.length>0&&(i.nodes=p)}return i.object=r,i;function o(a){let l=[];for(let c in a){let u=a[c];delete u.metadata,l.push(u)}return l}}clone(e){return new this.constructor().copy(this,e)}copy(e,t=!0){if(this.name=e.name,this.up.copy(e.up),this.position.copy(e.position),this.rotation.order=e.rotation.order,this.quaternion.copy(e.quaternion),this.scale.copy(e.scale),this.pivot=e.pivot!==null?e.pivot.clone():null,this.matrix.copy(e.matrix),this.matrixWorld.copy(e.matrixWorld),this.matrixAutoUpdate=e.matrixAutoUpdate,this.matrixWorldAutoUpdate=e.matrixWorldAutoUpdate,this.matrixWorldNeedsUpdate=e.matrixWorldNeedsUpdate,this.layers.mask=e.layers.mask,this.visible=e.visible,this.castShadow=e.castShadow,this.receiveShadow=e.receiveShadow,this.frustumCulled=e.frustumCulled,this.renderOrder=e.renderOrder,this.static=e.static,this.animations=e.animations.slice(),this.userData=JSON.parse(JSON.stringify(e.userData)),t===!0)for(let i=0;i<e.children.length;i++){let r=e.children[i];this.add(r.clone())}return this}dispose(){this.dispatchEvent({type:"dispose"})}};tn.DEFAULT_UP=new O(0,1,0);tn.DEFAULT_MATRIX_AUTO_UPDATE=!0;tn.DEFAULT_MATRIX_WORLD_AUTO_UPDATE=!0;var mi=class extends tn{constructor(){super(),this.isGroup=!0,this.type="Group"}},BT={type:"move"},Ao=class{constructor(){this._targetRay=null,this._grip=null,this._hand=null}getHandSpace(){return this._hand===null&&(this._hand=new mi,this._hand.matrixAutoUpdate=!1,this._hand.visible=!1,this._hand.joints={},this._hand.inputState={pinching:!1}),this._hand}getTargetRaySpace(){return this._targetRay===null&&(this._targetRay=new mi,this._targetRay.matrixAutoUpdate=!1,this._targetRay.visible=!1,this._targetRay.hasLinearVelocity=!1,this._targetRay.linearVelocity=new O,this._targetRay.hasAngularVelocity=!1,this._targetRay.angularVelocity=new O),this._targetRay}getGripSpace(){return this._grip===null&&(this._grip=new mi,this._grip.matrixAutoUpdate=!1,this._grip.visible=!1,this._grip.hasLinearVelocity=!1,this._grip.linearVelocity=new O,this._grip.hasAngularVelocity=!1,this._grip.angularVelocity=new O,this._grip.eventsEnabled=!1),this._grip}dispatchEvent(e){return this._targetRay!==null&&this._targetRay.dispatchEvent(e),this._grip!==null&&this._grip.dispatchEvent(e),this._hand!==null&&this._hand.dispatchEvent(e),this}connect(e){if(e&&e.hand){let t=this._hand;if(t)for(let i of e.hand.values())this._getHandJoint(t,i)}return this.dispatchEvent({type:"connected",data:e}),this}disconnect(e){return this.dispatchEvent({type:"disconnected",data:e}),this._targetRay!==null&&(this._targetRay.visible=!1),this._grip!==null&&(this._grip.visible=!1),this._hand!==null&&(this._hand.visible=!1),this}update(e,t,i){let r=null,s=null,o=null,a=this._targetRay,l=this._grip,c=this._hand;if(e&&t.session.visibilityState!=="visible-blurred"){if(c&&e.hand){o=!0;for(let _ of e.hand.values()){let m=t.getJointPose(_,i),v=this._getHandJoint(c,_);m!==null&&(v.matrix.fromArray(m.transform.matrix),v.matrix.decompose(v.position,v.quaternion,v.scale),v.matrixWorldNeedsUpdate=!0,v.jointRadius=m.radius),v.visible=m!==null}let u=c.joints["index-finger-tip"],f=c.joints["thumb-tip"],h=u.position.distanceTo(f.position),d=.02,p=.005;c.inputState.pinching&&h>d+p?(c.inputState.pinching=!1,this.dispatchEvent({type:"pinchend",handedness:e.handedness,target:this})):!c.inputState.pinching&&h<=d-p&&(c.inputState.pinching=!0,this.dispatchEvent({type:"pinchstart",handedness:e.handedness,target:this}))}else l!==null&&e.gripSpace&&(s=t.getPose(e.gripSpace,i),s!==null&&(l.matrix.fromArray(s.transform.matrix),l.matrix.decompose(l.position,l.quaternion,l.scale),l.matrixWorldNeedsUpdate=!0,s.linearVelocity?(l.hasLinearVelocity=!0,l.linearVelocity.copy(s.linearVelocity)):l.hasLinearVelocity=!1,s.angularVelocity?(l.hasAngularVelocity=!0,l.angularVelocity.copy(s.angularVelocity)):l.hasAngularVelocity=!1,l.eventsEnabled&&l.dispatchEvent({type:"gripUpdated",data:e,target:this})));a!==null&&(r=t.getPose(e.targetRaySpace,i),r===null&&s!==null&&(r=s),r!==null&&(a.matrix.fromArray(r.transform.matrix),a.matrix.decompose(a.position,a.quaternion,a.scale),a.matrixWorldNeedsUpdate=!0,r.linearVelocity?(a.hasLinearVelocity=!0,a.linearVelocity.copy(r.linearVelocity)):a.hasLinearVelocity=!1,r.angularVelocity?(a.hasAngularVelocity=!0,a.angularVelocity.copy(r.angularVelocity)):a.hasAngularVelocity=!1,this.dispatchEvent(BT)))}return a!==null&&(a.visible=r!==null),l!==null&&(l.visible=s!==null),c!==null&&(c.visible=o!==null),this}_getHandJoint(e,t){if(e.joints[t.jointName]===void 0){let i=new mi;i.matrixAutoUpdate=!1,i.visible=!1,e.joints[t.jointName]=i,e.add(i)}return e.joints[t.jointName]}},pb={aliceblue:15792383,antiquewhite:16444375,aqua:65535,aquamarine:8388564,azure:15794175,beige:16119260,bisque:16770244,black:0,blanchedalmond:16772045,blue:255,blueviolet:9055202,brown:10824234,burlywood:14596231,cadetblue:6266528,chartreuse:8388352,chocolate:13789470,coral:16744272,cornflowerblue:6591981,cornsilk:16775388,crimson:14423100,cyan:65535,darkblue:139,darkcyan:35723,darkgoldenrod:12092939,darkgray:11119017,darkgreen:25600,darkgrey:11119017,darkkhaki:12433259,darkmagenta:9109643,darkolivegreen:5597999,darkorange:16747520,darkorchid:10040012,darkred:9109504,darksalmon:15308410,darkseagreen:9419919,darkslateblue:4734347,darkslategray:3100495,darkslategrey:3100495,darkturquoise:52945,darkviolet:9699539,deeppink:16716947,deepskyblue:49151,dimgray:6908265,dimgrey:6908265,dodgerblue:2003199,firebrick:11674146,floralwhite:16775920,forestgreen:2263842,fuchsia:16711935,gainsboro:14474460,ghostwhite:16316671,gold:16766720,goldenrod:14329120,gray:8421504,green:32768,greenyellow:11403055,grey:8421504,honeydew:15794160,hotpink:16738740,indianred:13458524,indigo:4915330,ivory:16777200,khaki:15787660,lavender:15132410,lavenderblush:16773365,lawngreen:8190976,lemonchiffon:16775885,lightblue:11393254,lightcoral:15761536,lightcyan:14745599,lightgoldenrodyellow:16448210,lightgray:13882323,lightgreen:9498256,lightgrey:13882323,lightpink:16758465,lightsalmon:16752762,lightseagreen:2142890,lightskyblue:8900346,lightslategray:7833753,lightslategrey:7833753,lightsteelblue:11584734,lightyellow:16777184,lime:65280,limegreen:3329330,linen:16445670,magenta:16711935,maroon:8388608,mediumaquamarine:6737322,mediumblue:205,mediumorchid:12211667,mediumpurple:9662683,mediumseagreen:3978097,mediumslateblue:8087790,mediumspringgreen:64154,mediumturquoise:4772300,mediumvioletred:13047173,midnightblue:1644912,mintcream:16121850,mistyrose:16770273,moccasin:16770229,navajowhite:16768685,navy:128,oldlace:16643558,olive:8421376,olivedrab:7048739,orange:16753920,orangered:16729344,orchid:14315734,palegoldenrod:15657130,palegreen:10025880,paleturquoise:11529966,palevioletred:14381203,papayawhip:16773077,peachpuff:16767673,peru:13468991,pink:16761035,plum:14524637,powderblue:11591910,purple:8388736,rebeccapurple:6697881,red:16711680,rosybrown:12357519,royalblue:4286945,saddlebrown:9127187,salmon:16416882,sandybrown:16032864,seagreen:3050327,seashell:16774638,sienna:10506797,silver:12632256,skyblue:8900331,slateblue:6970061,slategray:7372944,slategrey:7372944,snow:16775930,springgreen:65407,steelblue:4620980,tan:13808780,teal:32896,thistle:14204888,tomato:16737095,turquoise:4251856,violet:15631086,wheat:16113331,white:16777215,whitesmoke:16119285,yellow:16776960,yellowgreen:10145074},Ar={h:0,s:0,l:0},yu={h:0,s:0,l:0};function kp(n,e,t){return t<0&&(t+=1),t>1&&(t-=1),t<1/6?n+(e-n)*6*t:t<1/2?e:t<2/3?n+(e-n)*6*(2/3-t):n}var ke=class{constructor(e,t,i){return this.isColor=!0,this.r=1,this.g=1,this.b=1,this.set(e,t,i)}set(e,t,i){if(t===void 0&&i===void 0){let r=e;r&&r.isColor?this.copy(r):typeof r=="number"?this.setHex(r):typeof r=="string"&&this.setStyle(r)}else this.setRGB(e,t,i);return this}setScalar(e){return this.r=e,this.g=e,this.b=e,this}setHex(e,t=Tn){return e=Math.floor(e),this.r=(e>>16&255)/255,this.g=(e>>8&255)/255,this.b=(e&255)/255,$e.colorSpaceToWorking(this,t),this}setRGB(e,t,i,r=$e.workingColorSpace){return this.r=e,this.g=t,this.b=i,$e.colorSpaceToWorking(this,r),this}setHSL(e,t,i,r=$e.workingColorSpace){if(e=AT(e,1),t=nt(t,0,1),i=nt(i,0,1),t===0)this.r=this.g=this.b=i;else{let s=i<=.5?i*(1+t):i+t-i*t,o=2*i-s;this.r=kp(o,s,e+1/3),this.g=kp(o,s,e),this.b=kp(o,s,e-1/3)}return $e.colorSpaceToWorking(this,r),this}setStyle(e,t=Tn){function i(s){s!==void 0&&parseFloat(s)<1&&Pe("Color: Alpha component of "+e+" will be ignored.")}let r;if(r=/^(\w+)\(([^\)]*)\)/.exec(e)){let s,o=r[1],a=r[2];switch(o){case"rgb":case"rgba":if(s=/^\s*(\d+)\s*,\s*(\d+)\s*,\s*(\d+)\s*(?:,\s*(\d+(?:\.\d+)?|\.\d+)\s*)?$/.exec(a))return i(s[4]),this.setRGB(Math.min(255,parseInt(s[1],10))/255,Math.min(255,parseInt(s[2],10))/255,Math.min(255,parseInt(s[3],10))/255,t);if(s=/^\s*(\d+(?:\.\d+)?|\.\d+)\%\s*,\s*(\d+(?:\.\d+)?|\.\d+)\%\s*,\s*(\d+(?:\.\d+)?|\.\d+)\%\s*(?:,\s*(\d+(?:\.\d+)?|\.\d+)\s*)?$/.exec(a))return i(s[4]),this.setRGB(Math.min(100,parseFloat(s[1]))/100,Math.min(100,parseFloat(s[2]))/100,Math.min(100,parseFloat(s[3]))/100,t);break;case"hsl":case"hsla":if(s=/^\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+))\s*,\s*(\d+(?:\.\d+)?|\.\d+)\%\s*,\s*(\d+(?:\.\d+)?|\.\d+)\%\s*(?:,\s*(\d+(?:\.\d+)?|\.\d+)\s*)?$/.exec(a))return i(s[4]),this.setHSL(parseFloat(s[1])/360,parseFloat(s[2])/100,parseFloat(s[3])/100,t);break;default:Pe("Color: Unknown color model "+e)}}else if(r=/^\#([A-Fa-f\d]+)$/.exec(e)){let s=r[1],o=s.length;if(o===3)return this.setRGB(parseInt(s.charAt(0),16)/15,parseInt(s.charAt(1),16)/15,parseInt(s.charAt(2),16)/15,t);if(o===6)return this.setHex(parseInt(s,16),t);Pe("Color: Invalid hex color "+e)}else if(e&&e.length>0)return this.setColorName(e,t);return this}setColorName(e,t=Tn){let i=pb[e.toLowerCase()];return i!==void 0?this.setHex(i,t):Pe("Color: Unknown color "+e),this}clone(){return new this.constructor(this.r,this.g,this.b)}copy(e){return this.r=e.r,this.g=e.g,this.b=e.b,this}copySRGBToLinear(e){return this.r=rr(e.r),this.g=rr(e.g),this.b=rr(e.b),this}copyLinearToSRGB(e){return this.r=xo(e.r),this.g=xo(e.g),this.b=xo(e.b),this}convertSRGBToLinear(){return this.copySRGBToLinear(this),this}convertLinearToSRGB(){return this.copyLinearToSRGB(this),this}getHex(e=Tn){return $e.workingToColorSpace(yn.copy(this),e),Math.round(nt(yn.r*255,0,255))*65536+Math.round(nt(yn.g*255,0,255))*256+Math.round(nt(yn.b*255,0,255))}getHexString(e=Tn){return("000000"+this.getHex(e).toString(16)).slice(-6)}getHSL(e,t=$e.workingColorSpace){$e.workingToColorSpace(yn.copy(this),t);let i=yn.r,r=yn.g,s=yn.b,o=Math.max(i,r,s),a=Math.min(i,r,s),l,c,u=(a+o)/2;if(a===o)l=0,c=0;else{let f=o-a;switch(c=u<=.5?f/(o+a):f/(2-o-a),o){case i:l=(r-s)/f+(r<s?6:0);break;case r:l=(s-i)/f+2;break;case s:l=(i-r)/f+4;break}l/=6}return e.h=l,e.s=c,e.l=u,e}getRGB(e,t=$e.workingColorSpace){return $e.workingToColorSpace(yn.copy(this),t),e.r=yn.r,e.g=yn.g,e.b=yn.b,e}getStyle(e=Tn){$e.workingToColorSpace(yn.copy(this),e);let t=yn.r,i=yn.g,r=yn.b;return e!==Tn?`color(${e} ${t.toFixed(3)} ${i.toFixed(3)} ${r.toFixed(3)})`:`rgb(${Math.round(t*255)},${Math.round(i*255)},${Math.round(r*255)})`}offsetHSL(e,t,i){return this.getHSL(Ar),this.setHSL(Ar.h+e,Ar.s+t,Ar.l+i)}add(e){return this.r+=e.r,this.g+=e.g,this.b+=e.b,this}addColors(e,t){return this.r=e.r+t.r,this.g=e.g+t.g,this.b=e.b+t.b,this}addScalar(e){return this.r+=e,this.g+=e,this.b+=e,this}sub(e){return this.r=Math.max(0,this.r-e.r),this.g=Math.max(0,this.g-e.g),this.b=Math.max(0,this.b-e.b),this}multiply(e){return this.r*=e.r,this.g*=e.g,this.b*=e.b,this}multiplyScalar(e){return this.r*=e,this.g*=e,this.b*=e,this}lerp(e,t){return this.r+=(e.r-this.r)*t,this.g+=(e.g-this.g)*t,this.b+=(e.b-this.b)*t,this}lerpColors(e,t,i){return this.r=e.r+(t.r-e.r)*i,this.g=e.g+(t.g-e.g)*i,this.b=e.b+(t.b-e.b)*i,this}lerpHSL(e,t){this.getHSL(Ar),e.getHSL(yu);let i=Lp(Ar.h,yu.h,t),r=Lp(Ar.s,yu.s,t),s=Lp(Ar.l,yu.l,t);return this.setHSL(i,r,s),this}setFromVector3(e){return this.r=e.x,this.g=e.y,this.b=e.z,this}applyMatrix3(e){let t=this.r,i=this.g,r=this.b,s=e.elements;return this.r=s[0]*t+s[3]*i+s[6]*r,this.g=s[1]*t+s[4]*i+s[7]*r,this.b=s[2]*t+s[5]*i+s[8]*r,this}equals(e){return e.r===this.r&&e.g===this.g&&e.b===this.b}fromArray(e,t=0){return this.r=e[t],this.g=e[t+1],this.b=e[t+2],this}toArray(e=[],t=0){return e[t]=this.r,e[t+1]=this.g,e[t+2]=this.b,e}fromBufferAttribute(e,t){return this.r=e.getX(t),this.g=e.getY(t),this.b=e.getZ(t),this}toJSON(){return this.getHex()}*[Symbol.iterator](){yield this.r,yield this.g,yield this.b}},yn=new ke;ke.NAMES=pb;var Ga=class extends tn{constructor(){super(),this.isScene=!0,this.type="Scene",this.background=null,this.environment=null,this.fog=null,this.backgroundBlurriness=0,this.backgroundIntensity=1,this.backgroundRotation=new or,this.environmentIntensity=1,this.environmentRotation=new or,this.overrideMaterial=null,typeof __THREE_DEVTOOLS__<"u"&&__THREE_DEVTOOLS__.dispatchEvent(new CustomEvent("observe",{detail:this}))}copy(e,t){return super.copy(e,t),this.background=e.background!==null?e.background.clone():null,this.environment=e.environment!==null?e.environment.clone():null,this.fog=e.fog!==null?e.fog.clone():null,this.backgroundBlurriness=e.backgroundBlurriness,this.backgroundIntensity=e.backgroundIntensity,this.backgroundRotation.copy(e.backgroundRotation),this.environmentIntensity=e.environmentIntensity,this.environmentRotation.copy(e.environmentRotation),this.overrideMaterial=e.overrideMaterial!==null?e.overrideMaterial.clone():null,this.matrixAutoUpdate=e.matrixAutoUpdate,this}toJSON(e){let t=super.toJSON(e);return this.fog!==null&&(t.object.fog=this.fog.toJSON()),t.object.backgroundBlurriness=this.backgroundBlurriness,t.object.backgroundIntensity=this.backgroundIntensity,t.object.backgroundRotation=this.backgroundRotation.toArray(),t.object.environmentIntensity=this.environmentIntensity,t.object.environmentRotation=this.environmentRotation.toArray(),t}},hi=new O,er=new O,Gp=new O,tr=new O,co=new O,uo=new O,gx=new O,Vp=new O,zp=new O,Wp=new O,Hp=new St,Xp=new St,Yp=new St,Ir=class n{constructor(e=new O,t=new O,i=new O){this.a=e,this.b=t,this.c=i}static getNormal(e,t,i,r){r.subVectors(i,t),hi.subVectors(e,t),r.cross(hi);let s=r.lengthSq();return s>0?r.multiplyScalar(1/Math.sqrt(s)):r.set(0,0,0)}static getBarycoord(e,t,i,r,s){hi.subVectors(r,t),er.subVectors(i,t),Gp.subVectors(e,t);let o=hi.dot(hi),a=hi.dot(er),l=hi.dot(Gp),c=er.dot(er),u=er.dot(Gp),f=o*c-a*a;if(f===0)return s.set(0,0,0),null;let h=1/f,d=(c*l-a*u)*h,p=(o*u-a*l)*h;return s.set(1-d-p,p,d)}static containsPoint(e,t,i,r){return this.getBarycoord(e,t,i,r,tr)===null?!1:tr.x>=0&&tr.y>=0&&tr.x+tr.y<=1}static getInterpolation(e,t,i,r,s,o,a,l){return this.getBarycoord(e,t,i,r,tr)===null?(l.x=0,l.y=0,"z"in l&&(l.z=0),"w"in l&&(l.w=0),null):(l.setScalar(0),l.addScaledVector(s,tr.x),l.addScaledVector(o,tr.y),l.addScaledVector(a,tr.z),l)}static getInterpolatedAttribute(e,t,i,r,s,o){return Hp.setScalar(0),Xp.setScalar(0),Yp.setScalar(0),Hp.fromBufferAttribute(e,t),Xp.fromBufferAttribute(e,i),Yp.fromBufferAttribute(e,r),o.setScalar(0),o.addScaledVector(Hp,s.x),o.addScaledVector(Xp,s.y),o.addScaledVector(Yp,s.z),o}static isFrontFacing(e,t,i,r){return hi.subVectors(i,t),er.subVectors(e,t),hi.cross(er).dot(r)<0}set(e,t,i){return this.a.copy(e),this.b.copy(t),this.c.copy(i),this}setFromPointsAndIndices(e,t,i,r){return this.a.copy(e[t]),this.b.copy(e[i]),this.c.copy(e[r]),this}setFromAttributeAndIndices(e,t,i,r){return this.a.fromBufferAttribute(e,t),this.b.fromBufferAttribute(e,i),this.c.fromBufferAttribute(e,r),this}clone(){return new this.constructor().copy(this)}copy(e){return this.a.copy(e.a),this.b.copy(e.b),this.c.copy(e.c),this}getArea(){return hi.subVectors(this.c,this.b),er.subVectors(this.a,this.b),hi.cross(er).length()*.5}getMidpoint(e){return e.addVectors(this.a,this.b).add(this.c).multiplyScalar(1/3)}getNormal(e){return n.getNormal(this.a,this.b,this.c,e)}getPlane(e){return e.setFromCoplanarPoints(this.a,this.b,this.c)}getBarycoord(e,t){return n.getBarycoord(e,this.a,this.b,this.c,t)}getInterpolation(e,t,i,r,s){return n.getInterpolation(e,this.a,this.b,this.c,t,i,r,s)}containsPoint(e){return n.containsPoint(e,this.a,this.b,this.c)}isFrontFacing(e){return n.isFrontFacing(this.a,this.b,this.c,e)}intersectsBox(e){return e.intersectsTriangle(this)}closestPointToPoint(e,t){let i=this.a,r=this.b,s=this.c,o,a;co.subVectors(r,i),uo.subVectors(s,i),Vp.subVectors(e,i);let l=co.dot(Vp),c=uo.dot(Vp);if(l<=0&&c<=0)return t.copy(i);zp.subVectors(e,r);let u=co.dot(zp),f=uo.dot(zp);if(u>=0&&f<=u)return t.copy(r);let h=l*f-u*c;if(h<=0&&l>=0&&u<=0&&l-u>0)return o=l/(l-u),t.copy(i).addScaledVector(co,o);Wp.subVectors(e,s);let d=co.dot(Wp),p=uo.dot(Wp);if(p>=0&&d<=p)return t.copy(s);let _=d*c-l*p;if(_<=0&&c>=0&&p<=0)return a=c/(c-p),t.copy(i).addScaledVector(uo,a);let m=u*p-d*f;if(m<=0&&f-u>=0&&d-p>=0)return gx.subVectors(s,r),a=(f-u)/(f-u+(d-p)),t.copy(r).addScaledVector(gx,a);let v=1/(m+_+h);return o=_*v,a=h*v,t.copy(i).addScaledVector(co,o).addScaledVector(uo,a)}equals(e){return e.a.equals(this.a)&&e.b.equals(this.b)&&e.c.equals(this.c)}},Pi=class{constructor(e=new O(1/0,1/0,1/0),t=new O(-1/0,-1/0,-1/0)){this.isBox3=!0,this.min=e,this.max=t}set(e,t){return this.min.copy(e),this.max.copy(t),this}setFromArray(e){this.makeEmpty();for(let t=0,i=e.length;t<i;t+=3)this.expandByPoint(fi.fromArray(e,t));return this}setFromBufferAttribute(e){this.makeEmpty();for(let t=0,i=e.count;t<i;t++)this.expandByPoint(fi.fromBufferAttribute(e,t));return this}setFromPoints(e){this.makeEmpty();for(let t=0,i=e.length;t<i;t++)this.expandByPoint(e[t]);return this}setFromCenterAndSize(e,t){let i=fi.copy(t).multiplyScalar(.5);return this.min.copy(e).sub(i),this.max.copy(e).add(i),this}setFromObject(e,t=!1){return this.makeEmpty(),this.expandByObject(e,t)}clone(){return new this.constructor().copy(this)}copy(e){return this.min.copy(e.min),this.max.copy(e.max),this}makeEmpty(){return this.min.x=this.min.y=this.min.z=1/0,this.max.x=this.max.y=this.max.z=-1/0,this}isEmpty(){return this.max.x<this.min.x||this.max.y<this.min.y||this.max.z<this.min.z}getCenter(e){return this.isEmpty()?e.set(0,0,0):e.addVectors(this.min,this.max).multiplyScalar(.5)}getSize(e){return this.isEmpty()?e.set(0,0,0):e.subVectors(this.max,this.min)}expandByPoint(e){return this.min.min(e),this.max.max(e),this}expandByVector(e){return this.min.sub(e),this.max.add(e),this}expandByScalar(e){return this.min.addScalar(-e),this.max.addScalar(e),this}expandByObject(e,t=!1){e.updateWorldMatrix(!1,!1);let i=e.geometry;if(i!==void 0){let s=i.getAttribute("position");if(t===!0&&s!==void 0&&e.isInstancedMesh!==!0&&e.isBatchedMesh!==!0)for(let o=0,a=s.count;o<a;o++)e.isMesh===!0?e.getVertexPosition(o,fi):fi.fromBufferAttribute(s,o),fi.applyMatrix4(e.matrixWorld),this.expandByPoint(fi);else e.boundingBox!==void 0?(e.boundingBox===null&&e.computeBoundingBox(),_u.copy(e.boundingBox)):(i.boundingBox===null&&i.computeBoundingBox(),_u.copy(i.boundingBox)),_u.applyMatrix4(e.matrixWorld),this.union(_u)}let r=e.children;for(let s=0,o=r.length;s<o;s++)this.expandByObject(r[s],t);return this}containsPoint(e){return e.x>=this.min.x&&e.x<=this.max.x&&e.y>=this.min.y&&e.y<=this.max.y&&e.z>=this.min.z&&e.z<=this.max.z}containsBox(e){return this.min.x<=e.min.x&&e.max.x<=this.max.x&&this.min.y<=e.min.y&&e.max.y<=this.max.y&&this.min.z<=e.min.z&&e.max.z<=this.max.z}getParameter(e,t){return t.set((e.x-this.min.x)/(this.max.x-this.min.x),(e.y-this.min.y)/(this.max.y-this.min.y),(e.z-this.min.z)/(this.max.z-this.min.z))}intersectsBox(e){return e.max.x>=this.min.x&&e.min.x<=this.max.x&&e.max.y>=this.min.y&&e.min.y<=this.max.y&&e.max.z>=this.min.z&&e.min.z<=this.max.z}intersectsSphere(e){return this.clampPoint(e.center,fi),fi.distanceToSquared(e.center)<=e.radius*e.radius}intersectsPlane(e){let t,i;return e.normal.x>0?(t=e.normal.x*this.min.x,i=e.normal.x*this.max.x):(t=e.normal.x*this.max.x,i=e.normal.x*this.min.x),e.normal.y>0?(t+=e.normal.y*this.min.y,i+=e.normal.y*this.max.y):(t+=e.normal.y*this.max.y,i+=e.normal.y*this.min.y),e.normal.z>0?(t+=e.normal.z*this.min.z,i+=e.normal.z*this.max.z):(t+=e.normal.z*this.max.z,i+=e.normal.z*this.min.z),t<=-e.constant&&i>=-e.constant}intersectsTriangle(e){if(this.isEmpty())return!1;this.getCenter(Ra),xu.subVectors(this.max,Ra),ho.subVectors(e.a,Ra),fo.subVectors(e.b,Ra),po.subVectors(e.c,Ra),wr.subVectors(fo,ho),Tr.subVectors(po,fo),ls.subVectors(ho,po);let t=[0,-wr.z,wr.y,0,-Tr.z,Tr.y,0,-ls.z,ls.y,wr.z,0,-wr.x,Tr.z,0,-Tr.x,ls.z,0,-ls.x,-wr.y,wr.x,0,-Tr.y,Tr.x,0,-ls.y,ls.x,0];return!Zp(t,ho,fo,po,xu)||(t=[1,0,0,0,1,0,0,0,1],!Zp(t,ho,fo,po,xu))?!1:(bu.crossVectors(wr,Tr),t=[bu.x,bu.y,bu.z],Zp(t,ho,fo,po,xu))}clampPoint(e,t){return t.copy(e).clamp(this.min,this.max)}distanceToPoint(e){return this.clampPoint(e,fi).distanceTo(e)}getBoundingSphere(e){return this.isEmpty()?e.makeEmpty():(this.getCenter(e.center),e.radius=this.getSize(fi).length()*.5),e}intersect(e){return this.min.max(e.min),this.max.min(e.max),this.isEmpty()&&this.makeEmpty(),this}union(e){return this.min.min(e.min),this.max.max(e.max),this}applyMatrix4(e){return this.isEmpty()?this:(nr[0].set(this.min.x,this.min.y,this.min.z).applyMatrix4(e),nr[1].set(this.min.x,this.min.y,this.max.z).applyMatrix4(e),nr[2].set(this.min.x,this.max.y,this.min.z).applyMatrix4(e),nr[3].set(this.min.x,this.max.y,this.max.z).applyMatrix4(e),nr[4].set(this.max.x,this.min.y,this.min.z).applyMatrix4(e),nr[5].set(this.max.x,this.min.y,this.max.z).applyMatrix4(e),nr[6].set(this.max.x,this.max.y,this.min.z).applyMatrix4(e),nr[7].set(this.max.x,this.max.y,this.max.z).applyMatrix4(e),this.setFromPoints(nr),this)}translate(e){return this.min.add(e),this.max.add(e),this}equals(e){return e.min.equals(this.min)&&e.max.equals(this.max)}toJSON(){return{min:this.min.toArray(),max:this.max.toArray()}}fromJSON(e){return this.min.fromArray(e.min),this.max.fromArray(e.max),this}},nr=[new O,new O,new O,new O,new O,new O,new O,new O],fi=new O,_u=new Pi,ho=new O,fo=new O,po=new O,wr=new O,Tr=new O,ls=new O,Ra=new O,xu=new O,bu=new O,cs=new O;function Zp(n,e,t,i,r){for(let s=0,o=n.length-3;s<=o;s+=3){cs.fromArray(n,s);let a=r.x*Math.abs(cs.x)+r.y*Math.abs(cs.y)+r.z*Math.abs(cs.z),l=e.dot(cs),c=t.dot(cs),u=i.dot(cs);if(Math.max(-Math.max(l,c,u),Math.min(l,c,u))>a)return!1}return!0}var Gt=new O,Su=new Xe,OT=0,cn=class extends Ci{constructor(e,t,i=!1){if(super(),Array.isArray(e))throw new TypeError("THREE.BufferAttribute: array should be a Typed Array.");this.isBufferAttribute=!0,Object.defineProperty(this,"id",{value:OT++}),this.name="",this.array=e,this.itemSize=t,this.count=e!==void 0?e.length/t:0,this.normalized=i,this.usage=lb,this.updateRanges=[],this.gpuType=ri,this.version=0,this._normalizationScale=e!==void 0?Pm(e):void 0}onUploadCallback(){}set needsUpdate(e){e===!0&&this.version++}setUsage(e){return this.usage=e,this}addUpdateRange(e,t){this.updateRanges.push({start:e,count:t})}clearUpdateRanges(){this.updateRanges.length=0}copy(e){return this.name=e.name,this.array=new e.array.constructor(e.array),this.itemSize=e.itemSize,this.count=e.count,this.normalized=e.normalized,this.usage=e.usage,this.gpuType=e.gpuType,this._normalizationScale=e._normalizationScale,this}copyAt(e,t,i){e*=this.itemSize,i*=t.itemSize;for(let r=0,s=this.itemSize;r<s;r++)this.array[e+r]=t.array[i+r];return this}copyArray(e){return this.array.set(e),this}applyMatrix3(e){if(this.itemSize===2)for(let t=0,i=this.count;t<i;t++)Su.fromBufferAttribute(this,t),Su.applyMatrix3(e),this.setXY(t,Su.x,Su.y);else if(this.itemSize===3)for(let t=0,i=this.count;t<i;t++)Gt.fromBufferAttribute(this,t),Gt.applyMatrix3(e),this.setXYZ(t,Gt.x,Gt.y,Gt.z);return this}applyMatrix4(e){for(let t=0,i=this.count;t<i;t++)Gt.fromBufferAttribute(this,t),Gt.applyMatrix4(e),this.setXYZ(t,Gt.x,Gt.y,Gt.z);return this}applyNormalMatrix(e){for(let t=0,i=this.count;t<i;t++)Gt.fromBufferAttribute(this,t),Gt.applyNormalMatrix(e),this.setXYZ(t,Gt.x,Gt.y,Gt.z);return this}transformDirection(e){for(let t=0,i=this.count;t<i;t++)Gt.fromBufferAttribute(this,t),Gt.transformDirection(e),this.setXYZ(t,Gt.x,Gt.y,Gt.z);return this}set(e,t=0){return this.array.set(e,t),this}getComponent(e,t){let i=this.array[e*this.itemSize+t];return this.normalized&&(i=this._denormalize(i)),i}setComponent(e,t,i){return this.normalized&&(i=this._normalize(i)),this.array[e*this.itemSize+t]=i,this}getX(e){let t=this.array[e*this.itemSize];return this.normalized&&(t=this._denormalize(t)),t}setX(e,t){return this.normalized&&(t=this._normalize(t)),this.array[e*this.itemSize]=t,this}getY(e){let t=this.array[e*this.itemSize+1];return this.normalized&&(t=this._denormalize(t)),t}setY(e,t){return this.normalized&&(t=this._normalize(t)),this.array[e*this.itemSize+1]=t,this}getZ(e){let t=this.array[e*this.itemSize+2];return this.normalized&&(t=this._denormalize(t)),t}setZ(e,t){return this.normalized&&(t=this._normalize(t)),this.array[e*this.itemSize+2]=t,this}getW(e){let t=this.array[e*this.itemSize+3];return this.normalized&&(t=this._denormalize(t)),t}setW(e,t){return this.normalized&&(t=this._normalize(t)),this.array[e*this.itemSize+3]=t,this}setXY(e,t,i){return e*=this.itemSize,this.normalized&&(t=this._normalize(t),i=this._normalize(i)),this.array[e+0]=t,this.array[e+1]=i,this}setXYZ(e,t,i,r){return e*=this.itemSize,this.normalized&&(t=this._normalize(t),i=this._normalize(i),r=this._normalize(r)),this.array[e+0]=t,this.array[e+1]=i,this.array[e+2]=r,this}setXYZW(e,t,i,r,s){return e*=this.itemSize,this.normalized&&(t=this._normalize(t),i=this._normalize(i),r=this._normalize(r),s=this._normalize(s)),this.array[e+0]=t,this.array[e+1]=i,this.array[e+2]=r,this.array[e+3]=s,this}onUpload(e){return this.onUploadCallback=e,this}clone(){return new this.constructor(this.array,this.itemSize).copy(this)}toJSON(){let e={itemSize:this.itemSize,type:this.array.constructor.name,array:Array.from(this.array),normalized:this.normalized};return e.name=this.name,e.usage=this.usage,e.gpuType=this.gpuType,e}dispose(){this.dispatchEvent({type:"dispose"})}_denormalize(e){let t=this._normalizationScale;return t!==void 0?Math.max(e/t,-1):wT(e,this.array)}_normalize(e){let t=this._normalizationScale;return t!==void 0?Math.round(e*t):TT(e,this.array)}};var Va=class extends cn{constructor(e,t,i){super(new Uint16Array(e),t,i)}};var za=class extends cn{constructor(e,t,i){super(new Uint32Array(e),t,i)}};var yt=class extends cn{constructor(e,t,i){super(new Float32Array(e),t,i)}},kT=new Pi,Ia=new O,Kp=new O,Cr=class{constructor(e=new O,t=-1){this.isSphere=!0,this.center=e,this.radius=t}set(e,t){return this.center.copy(e),this.radius=t,this}setFromPoints(e,t){let i=this.center;t!==void 0?i.copy(t):kT.setFromPoints(e).getCenter(i);let r=0;for(let s=0,o=e.length;s<o;s++)r=Math.max(r,i.distanceToSquared(e[s]));return this.radius=Math.sqrt(r),this}copy(e){return this.center.copy(e.center),this.radius=e.radius,this}isEmpty(){return this.radius<0}makeEmpty(){return this.center.set(0,0,0),this.radius=-1,this}containsPoint(e){return e.distanceToSquared(this.center)<=this.radius*this.radius}distanceToPoint(e){return e.distanceTo(this.center)-this.radius}intersectsSphere(e){let t=this.radius+e.radius;return e.center.distanceToSquared(this.center)<=t*t}intersectsBox(e){return e.intersectsSphere(this)}intersectsPlane(e){return Math.abs(e.distanceToPoint(this.center))<=this.radius}clampPoint(e,t){let i=this.center.distanceToSquared(e);return t.copy(e),i>this.radius*this.radius&&(t.sub(this.center).normalize(),t.multiplyScalar(this.radius).add(this.center)),t}getBoundingBox(e){return this.isEmpty()?(e.makeEmpty(),e):(e.set(this.center,this.center),e.expandByScalar(this.radius),e)}applyMatrix4(e){return this.center.applyMatrix4(e),this.radius=this.radius*e.getMaxScaleOnAxis(),this}translate(e){return this.center.add(e),this}expandByPoint(e){if(this.isEmpty())return this.center.copy(e),this.radius=0,this;Ia.subVectors(e,this.center);let t=Ia.lengthSq();if(t>this.radius*this.radius){let i=Math.sqrt(t),r=(i-this.radius)*.5;this.center.addScaledVector(Ia,r/i),this.radius+=r}return this}union(e){return e.isEmpty()?this:this.isEmpty()?(this.copy(e),this):(this.center.equals(e.center)===!0?this.radius=Math.max(this.radius,e.radius):(Kp.subVectors(e.center,this.center).setLength(e.radius),this.expandByPoint(Ia.copy(e.center).add(Kp)),this.expandByPoint(Ia.copy(e.center).sub(Kp))),this)}equals(e){return e.center.equals(this.center)&&e.radius===this.radius}clone(){return new this.constructor().copy(this)}toJSON(){return{radius:this.radius,center:this.center.toArray()}}fromJSON(e){return this.radius=e.radius,this.center.fromArray(e.center),this}},GT=0,ni=new dt,Jp=new tn,mo=new O,Xn=new Pi,Ca=new Pi,jt=new O,Un=class n extends Ci{constructor(){super(),this.isBufferGeometry=!0,Object.defineProperty(this,"id",{value:GT++}),this.uuid=ul(),this.name="",this.type="BufferGeometry",this.index=null,this.indirect=null,this.indirectOffset=0,this.attributes={},this.morphAttributes={},this.morphTargetsRelative=!1,this.groups=[],this.boundingBox=null,this.boundingSphere=null,this.drawRange={start:0,count:1/0},this.userData={},this._transformed=!1}getIndex(){return this.index}setIndex(e){return Array.isArray(e)?this.index=new(MT(e)?za:Va)(e,1):this.index=e,this}setIndirect(e,t=0){return this.indirect=e,this.indirectOffset=t,this}getIndirect(){return this.indirect}getAttribute(e){return this.attributes[e]}setAttribute(e,t){return this.attributes[e]=t,this}deleteAttribute(e){return delete this.attributes[e],this}hasAttribute(e){return this.attributes[e]!==void 0}addGroup(e,t,i=0){this.groups.push({start:e,count:t,materialIndex:i})}clearGroups(){this.groups=[]}setDrawRange(e,t){this.drawRange.start=e,this.drawRange.count=t}applyMatrix4(e){let t=this.attributes.position;t!==void 0&&(t.applyMatrix4(e),t.needsUpdate=!0);let i=this.attributes.normal;if(i!==void 0){let s=new Ue().getNormalMatrix(e);i.applyNormalMatrix(s),i.needsUpdate=!0}let r=this.attributes.tangent;return r!==void 0&&(r.transformDirection(e),r.needsUpdate=!0),this.boundingBox!==null&&this.computeBoundingBox(),this.boundingSphere!==null&&this.computeBoundingSphere(),this._transformed=!0,this}applyQuaternion(e){return ni.makeRotationFromQuaternion(e),this.applyMatrix4(ni),this}rotateX(e){return ni.makeRotationX(e),this.applyMatrix4(ni),this}rotateY(e){return ni.makeRotationY(e),this.applyMatrix4(ni),this}rotateZ(e){return ni.makeRotationZ(e),this.applyMatrix4(ni),this}translate(e,t,i){return ni.makeTranslation(e,t,i),this.applyMatrix4(ni),this}scale(e,t,i){return ni.makeScale(e,t,i),this.applyMatrix4(ni),this}lookAt(e){return Jp.lookAt(e),Jp.updateMatrix(),this.applyMatrix4(Jp.matrix),this}center(){return this.computeBoundingBox(),this.boundingBox.getCenter(mo).negate(),this.translate(mo.x,mo.y,mo.z),this}setFromPoints(e){let t=this.getAttribute("position");if(t===void 0){let i=[];for(let r=0,s=e.length;r<s;r++){let o=e[r];i.push(o.x,o.y,o.z||0)}this.setAttribute("position",new yt(i,3))}else{let i=Math.min(e.length,t.count);for(let r=0;r<i;r++){let s=e[r];t.setXYZ(r,s.x,s.y,s.z||0)}e.length>t.count&&Pe("BufferGeometry: Buffer size too small for points data. Use .dispose() and create a new geometry."),t.needsUpdate=!0}return this}computeBoundingBox(){this.boundingBox===null&&(this.boundingBox=new Pi);let e=this.attributes.position,t=this.morphAttributes.position;if(e&&e.isGLBufferAttribute){Fe("BufferGeometry.computeBoundingBox(): GLBufferAttribute requires a manual bounding box.",this),this.boundingBox.set(new O(-1/0,-1/0,-1/0),new O(1/0,1/0,1/0));return}if(e!==void 0){if(this.boundingBox.setFromBufferAttribute(e),t)for(let i=0,r=t.length;i<r;i++){let s=t[i];Xn.setFromBufferAttribute(s),this.morphTargetsRelative?(jt.addVectors(this.boundingBox.min,Xn.min),this.boundingBox.expandByPoint(jt),jt.addVectors(this.boundingBox.max,Xn.max),this.boundingBox.expandByPoint(jt)):(this.boundingBox.expandByPoint(Xn.min),this.boundingBox.expandByPoint(Xn.max))}}else this.boundingBox.makeEmpty();(isNaN(this.boundingBox.min.x)||isNaN(this.boundingBox.min.y)||isNaN(this.boundingBox.min.z))&&Fe('BufferGeometry.computeBoundingBox(): Computed min/max have NaN values. The "position" attribute is likely to have NaN values.',this)}computeBoundingSphere(){this.boundingSphere===null&&(this.boundingSphere=new Cr);let e=this.attributes.position,t=this.morphAttributes.position;if(e&&e.isGLBufferAttribute){Fe("BufferGeometry.computeBoundingSphere(): GLBufferAttribute requires a manual bounding sphere.",this),this.boundingSphere.set(new O,1/0);return}if(e){let i=this.boundingSphere.center;if(Xn.setFromBufferAttribute(e),t)for(let s=0,o=t.length;s<o;s++){let a=t[s];Ca.setFromBufferAttribute(a),this.morphTargetsRelative?(jt.addVectors(Xn.min,Ca.min),Xn.expandByPoint(jt),jt.addVectors(Xn.max,Ca.max),Xn.expandByPoint(jt)):(Xn.expandByPoint(Ca.min),Xn.expandByPoint(Ca.max))}Xn.getCenter(i);let r=0;for(let s=0,o=e.count;s<o;s++)jt.fromBufferAttribute(e,s),r=Math.max(r,i.distanceToSquared(jt));if(t)for(let s=0,o=t.length;s<o;s++){let a=t[s],l=this.morphTargetsRelative;for(let c=0,u=a.count;c<u;c++)jt.fromBufferAttribute(a,c),l&&(mo.fromBufferAttribute(e,c),jt.add(mo)),r=Math.max(r,i.distanceToSquared(jt))}this.boundingSphere.radius=Math.sqrt(r),isNaN(this.boundingSphere.radius)&&Fe('BufferGeometry.computeBoundingSphere(): Computed radius is NaN. The "position" attribute is likely to have NaN values.',this)}}computeTangents(){let e=this.index,t=this.attributes;if(e===null||t.position===void 0||t.normal===void 0||t.uv===void 0){Fe("BufferGeometry: .computeTangents() failed. Missing required attributes (index, position, normal or uv)");return}let i=t.position,r=t.normal,s=t.uv,o=this.getAttribute("tangent");(o===void 0||o.count!==i.count)&&(o=new cn(new Float32Array(4*i.count),4),this.setAttribute("tangent",o));let a=[],l=[],c=new Uint8Array(i.count);for(let F=0;F<i.count;F++)a[F]=new O,l[F]=new O;let u=new O,f=new O,h=new O,d=new Xe,p=new Xe,_=new Xe,m=new O,v=new O;function x(F,I,D){c[F]=c[I]=c[D]=1,u.fromBufferAttribute(i,F),f.fromBufferAttribute(i,I),h.fromBufferAttribute(i,D),d.fromBufferAttribute(s,F),p.fromBufferAttribute(s,I),_.fromBufferAttribute(s,D),f.sub(u),h.sub(u),p.sub(d),_.sub(d);let B=1/(p.x*_.y-_.x*p.y);isFinite(B)&&(m.copy(f).multiplyScalar(_.y).addScaledVector(h,-p.y).multiplyScalar(B),v.copy(h).multiplyScalar(p.x).addScaledVector(f,-_.x).multiplyScalar(B),a[F].add(m),a[I].add(m),a[D].add(m),l[F].add(v),l[I].add(v),l[D].add(v))}let A=this.groups;A.length===0&&(A=[{start:0,count:e.count}]);for(let F=0,I=A.length;F<I;++F){let D=A[F],B=D.start,z=D.count;for(let N=B,X=B+z;N<X;N+=3)x(e.getX(N+0),e.getX(N+1),e.getX(N+2))}let M=new O,R=new O,w=new O,y=new O;function E(F){w.fromBufferAttribute(r,F),y.copy(w);let I=a[F];M.copy(I),M.sub(w.multiplyScalar(w.dot(I))).normalize(),R.crossVectors(y,I);let B=R.dot(l[F])<0?-1:1;o.setXYZW(F,M.x,M.y,M.z,B)}for(let F=0,I=i.count;F<I;++F)c[F]&&E(F);this._transformed=!0}computeVertexNormals(){let e=this.index,t=this.getAttribute("position");if(t!==void 0){let i=this.getAttribute("normal");if(i===void 0||i.count!==t.count)i=new cn(new Float32Array(t.count*3),3),this.setAttribute("normal",i);else for(let h=0,d=i.count;h<d;h++)i.setXYZ(h,0,0,0);let r=new O,s=new O,o=new O,a=new O,l=new O,c=new O,u=new O,f=new O;if(e)for(let h=0,d=e.count;h<d;h+=3){let p=e.getX(h+0),_=e.getX(h+1),m=e.getX(h+2);r.fromBufferAttribute(t,p),s.fromBufferAttribute(t,_),o.fromBufferAttribute(t,m),u.subVectors(o,s),f.subVectors(r,s),u.cross(f),a.fromBufferAttribute(i,p),l.fromBufferAttribute(i,_),c.fromBufferAttribute(i,m),a.add(u),l.add(u),c.add(u),i.setXYZ(p,a.x,a.y,a.z),i.setXYZ(_,l.x,l.y,l.z),i.setXYZ(m,c.x,c.y,c.z)}else for(let h=0,d=t.count;h<d;h+=3)r.fromBufferAttribute(t,h+0),s.fromBufferAttribute(t,h+1),o.fromBufferAttribute(t,h+2),u.subVectors(o,s),f.subVectors(r,s),u.cross(f),i.setXYZ(h+0,u.x,u.y,u.z),i.setXYZ(h+1,u.x,u.y,u.z),i.setXYZ(h+2,u.x,u.y,u.z);this.normalizeNormals(),i.needsUpdate=!0}}normalizeNormals(){let e=this.attributes.normal;for(let t=0,i=e.count;t<i;t++)jt.fromBufferAttribute(e,t),jt.normalize(),e.setXYZ(t,jt.x,jt.y,jt.z)}toNonIndexed(){function e(a,l){let c=a.array,u=a.itemSize,f=a.normalized,h=new c.constructor(l.length*u),d=0,p=0;for(let _=0,m=l.length;_<m;_++){a.isInterleavedBufferAttribute?d=l[_]*a.data.stride+a.offset:d=l[_]*u;for(let v=0;v<u;v++)h[p++]=c[d++]}return new cn(h,u,f)}if(this.index===null)return Pe("BufferGeometry.toNonIndexed(): BufferGeometry is already non-indexed."),this;let t=new n,i=this.index.array,r=this.attributes;for(let a in r){let l=r[a],c=e(l,i);t.setAttribute(a,c)}let s=this.morphAttributes;for(let a in s){let l=[],c=s[a];for(let u=0,f=c.length;u<f;u++){let h=c[u],d=e(h,i);l.push(d)}t.morphAttributes[a]=l}t.morphTargetsRelative=this.morphTargetsRelative;let o=this.groups;for(let a=0,l=o.length;a<l;a++){let c=o[a];t.addGroup(c.start,c.count,c.materialIndex)}return t}toJSON(){let e={metadata:{version:4.7,type:"BufferGeometry",generator:"BufferGeometry.toJSON"}};if(e.uuid=this.uuid,e.type=this.parameters!==void 0&&this._transformed===!0?"BufferGeometry":this.type,e.name=this.name,Object.keys(this.userData).length>0&&(e.userData=this.userData),this.parameters!==void 0&&this._transformed!==!0){let l=this.parameters;for(let c in l)l[c]!==void 0&&(e[c]=l[c]);return e}e.data={attributes:{}};let t=this.index;t!==null&&(e.data.index={type:t.array.constructor.name,array:Array.prototype.slice.call(t.array)});let i=this.attributes;for(let l in i){let c=i[l];e.data.attributes[l]=c.toJSON(e.data)}let r={},s=!1;for(let l in this.morphAttributes){let c=this.morphAttributes[l],u=[];for(let f=0,h=c.length;f<h;f++){let d=c[f];u.push(d.toJSON(e.data))}u.length>0&&(r[l]=u,s=!0)}s&&(e.data.morphAttributes=r,e.data.morphTargetsRelative=this.morphTargetsRelative);let o=this.groups;o.length>0&&(e.data.groups=JSON.parse(JSON.stringify(o)));let a=this.boundingSphere;return a!==null&&(e.data.boundingSphere=a.toJSON()),e}clone(){return new this.constructor().copy(this)}copy(e){this.index=null,this.attributes={},this.morphAttributes={},this.groups=[],this.boundingBox=null,this.boundingSphere=null;let t={};this.name=e.name;let i=e.index;i!==null&&this.setIndex(i.clone());let r=e.attributes;for(let c in r){let u=r[c];this.setAttribute(c,u.clone(t))}let s=e.morphAttributes;for(let c in s){let u=[],f=s[c];for(let h=0,d=f.length;h<d;h++)u.push(f[h].clone(t));this.morphAttributes[c]=u}this.morphTargetsRelative=e.morphTargetsRelative;let o=e.groups;for(let c=0,u=o.length;c<u;c++){let f=o[c];this.addGroup(f.start,f.count,f.materialIndex)}let a=e.boundingBox;a!==null&&(this.boundingBox=a.clone());let l=e.boundingSphere;return l!==null&&(this.boundingSphere=l.clone()),this.drawRange.start=e.drawRange.start,this.drawRange.count=e.drawRange.count,this.userData=e.userData,this._transformed=e._transformed,this}dispose(){this.dispatchEvent({type:"dispose"})}};var qp=new O,VT=new O,zT=new Ue,pi=class{constructor(e=new O(1,0,0),t=0){this.isPlane=!0,this.normal=e,this.constant=t}set(e,t){return this.normal.copy(e),this.constant=t,this}setComponents(e,t,i,r){return this.normal.set(e,t,i),this.constant=r,this}setFromNormalAndCoplanarPoint(e,t){return this.normal.copy(e),this.constant=-t.dot(this.normal),this}setFromCoplanarPoints(e,t,i){let r=qp.subVectors(i,t).cross(VT.subVectors(e,t)).normalize();return this.setFromNormalAndCoplanarPoint(r,e),this}copy(e){return this.normal.copy(e.normal),this.constant=e.constant,this}normalize(){let e=1/this.normal.length();return this.normal.multiplyScalar(e),this.constant*=e,this}negate(){return this.constant*=-1,this.normal.negate(),this}distanceToPoint(e){return this.normal.dot(e)+this.constant}distanceToSphere(e){return this.distanceToPoint(e.center)-e.radius}projectPoint(e,t){return t.copy(e).addScaledVector(this.normal,-this.distanceToPoint(e))}intersectLine(e,t,i=!0){let r=e.delta(qp),s=this.normal.dot(r);if(s===0)return this.distanceToPoint(e.start)===0?t.copy(e.start):null;let o=-(e.start.dot(this.normal)+this.constant)/s;return i===!0&&(o<0||o>1)?null:t.copy(e.start).addScaledVector(r,o)}intersectsLine(e){let t=this.distanceToPoint(e.start),i=this.distanceToPoint(e.end);return t<0&&i>0||i<0&&t>0}intersectsBox(e){return e.intersectsPlane(this)}intersectsSphere(e){return e.intersectsPlane(this)}coplanarPoint(e){return e.copy(this.normal).multiplyScalar(-this.constant)}applyMatrix4(e,t){let i=t||zT.getNormalMatrix(e),r=this.coplanarPoint(qp).applyMatrix4(e),s=this.normal.applyMatrix3(i).normalize();return this.constant=-r.dot(s),this}translate(e){return this.constant-=e.dot(this.normal),this}equals(e){return e.normal.equals(this.normal)&&e.constant===this.constant}clone(){return new this.constructor().copy(this)}toJSON(){return{normal:this.normal.toArray(),constant:this.constant}}fromJSON(e){return this.normal.fromArray(e.normal),this.constant=e.constant,this}},WT=0,Nr=class extends Ci{constructor(){super(),this.isMaterial=!0,Object.defineProperty(this,"id",{value:WT++}),this.uuid=ul(),this.name="",this.type="Material",this.blending=Co,this.side=Br,this.vertexColors=!1,this.opacity=1,this.transparent=!1,this.alphaHash=!1,this.blendSrc=dm,this.blendDst=hm,this.blendEquation=ys,this.blendSrcAlpha=null,this.blendDstAlpha=null,this.blendEquationAlpha=null,this.blendColor=new ke(0,0,0),this.blendAlpha=0,this.depthFunc=bo,this.depthTest=!0,this.depthWrite=!0,this.stencilWriteMask=255,this.stencilFunc=nb,this.stencilRef=0,this.stencilFuncMask=255,this.stencilFail=Ou,this.stencilZFail=Ou,this.stencilZPass=Ou,this.stencilWrite=!1,this.clippingPlanes=null,this.clipIntersection=!1,this.clipShadows=!1,this.shadowSide=null,this.colorWrite=!0,this.precision=null,this.polygonOffset=!1,this.polygonOffsetFactor=0,this.polygonOffsetUnits=0,this.dithering=!1,this.alphaToCoverage=!1,this.premultipliedAlpha=!1,this.forceSinglePass=!1,this.allowOverride=!0,this.visible=!0,this.toneMapped=!0,this.userData={},this.version=0,this._alphaTest=0}get alphaTest(){return this._alphaTest}set alphaTest(e){this._alphaTest>0!=e>0&&this.version++,this._alphaTest=e}onBeforeRender(){}onBeforeCompile(){}customProgramCacheKey(){return this.onBeforeCompile.toString()}setValues(e){if(e!==void 0)for(let t in e){let i=e[t];if(i===void 0){Pe(`Material: parameter '${t}' has value of undefined.`);continue}let r=this[t];if(r===void 0){Pe(`Material: '${t}' is not a property of THREE.${this.type}.`);continue}r&&r.isColor?r.set(i):r&&r.isVector2&&i&&i.isVector2||r&&r.isEuler&&i&&i.isEuler||r&&r.isVector3&&i&&i.isVector3?r.copy(i):this[t]=i}}toJSON(e){let t=e===void 0||typeof e=="string";t&&(e={textures:{},images:{}});let i={metadata:{version:4.7,type:"Material",generator:"Material.toJSON"}};i.uuid=this.uuid,i.type=this.type,i.blending=this.blending,i.side=this.side,i.shadowSide=this.shadowSide,i.vertexColors=this.vertexColors,i.opacity=this.opacity,i.transparent=this.transparent,i.blendSrc=this.blendSrc,i.blendDst=this.blendDst,i.blendEquation=this.blendEquation,i.blendSrcAlpha=this.blendSrcAlpha,i.blendDstAlpha=this.blendDstAlpha,i.blendEquationAlpha=this.blendEquationAlpha,i.blendColor=this.blendColor.getHex(),i.blendAlpha=this.blendAlpha,i.depthFunc=this.depthFunc,i.depthTest=this.depthTest,i.depthWrite=this.depthWrite,i.colorWrite=this.colorWrite,i.clipIntersection=this.clipIntersection,i.clipShadows=this.clipShadows,i.stencilWriteMask=this.stencilWriteMask,i.stencilFunc=this.stencilFunc,i.stencilRef=this.stencilRef,i.stencilFuncMask=this.stencilFuncMask,i.stencilFail=this.stencilFail,i.stencilZFail=this.stencilZFail,i.stencilZPass=this.stencilZPass,i.stencilWrite=this.stencilWrite,i.polygonOffset=this.polygonOffset,i.polygonOffsetFactor=this.polygonOffsetFactor,i.polygonOffsetUnits=this.polygonOffsetUnits,i.dithering=this.dithering,i.alphaTest=this.alphaTest,i.alphaHash=this.alphaHash,i.alphaToCoverage=this.alphaToCoverage,i.premultipliedAlpha=this.premultipliedAlpha,i.forceSinglePass=this.forceSinglePass,i.allowOverride=this.allowOverride,i.visible=this.visible,i.toneMapped=this.toneMapped,i.name=this.name,this.color&&this.color.isColor&&(i.color=this.color.getHex()),this.roughness!==void 0&&(i.roughness=this.roughness),this.metalness!==void 0&&(i.metalness=this.metalness),this.sheen!==void 0&&(i.sheen=this.sheen),this.sheenColor&&this.sheenColor.isColor&&(i.sheenColor=this.sheenColor.getHex()),this.sheenRoughness!==void 0&&(i.sheenRoughness=this.sheenRoughness),this.emissive&&this.emissive.isColor&&(i.emissive=this.emissive.getHex()),this.emissiveIntensity!==void 0&&(i.emissiveIntensity=this.emissiveIntensity),this.specular&&this.specular.isColor&&(i.specular=this.specular.getHex()),this.specularIntensity!==void 0&&(i.specularIntensity=this.specularIntensity),this.specularColor&&this.specularColor.isColor&&(i.specularColor=this.specularColor.getHex()),this.shininess!==void 0&&(i.shininess=this.shininess),this.clearcoat!==void 0&&(i.clearcoat=this.clearcoat),this.clearcoatRoughness!==void 0&&(i.clearcoatRoughness=this.clearcoatRoughness),this.diffuseRoughness!==void 0&&(i.diffuseRoughness=this.diffuseRoughness),this.diffuseRoughnessMap&&this.diffuseRoughnessMap.isTexture&&(i.diffuseRoughnessMap=this.diffuseRoughnessMap.toJSON(e).uuid),this.clearcoatMap&&this.clearcoatMap.isTexture&&(i.clearcoatMap=this.clearcoatMap.toJSON(e).uuid),this.clearcoatRoughnessMap&&this.clearcoatRoughnessMap.isTexture&&(i.clearcoatRoughnessMap=this.clearcoatRoughnessMap.toJSON(e).uuid),this.clearcoatNormalMap&&this.clearcoatNormalMap.isTexture&&(i.clearcoatNormalMap=this.clearcoatNormalMap.toJSON(e).uuid,i.clearcoatNormalScale=this.clearcoatNormalScale.toArray()),this.sheenColorMap&&this.sheenColorMap.isTexture&&(i.sheenColorMap=this.sheenColorMap.toJSON(e).uuid),this.sheenRoughnessMap&&this.sheenRoughnessMap.isTexture&&(i.sheenRoughnessMap=this.sheenRoughnessMap.toJSON(e).uuid),this.dispersion!==void 0&&(i.dispersion=this.dispersion),this.retroreflectivity!==void 0&&(i.retroreflectivity=this.retroreflectivity),this.iridescence!==void 0&&(i.iridescence=this.iridescence),this.iridescenceIOR!==void 0&&(i.iridescenceIOR=this.iridescenceIOR),this.iridescenceThicknessMinimum!==void 0&&(i.iridescenceThicknessMinimum=this.iridescenceThicknessMinimum),this.iridescenceThicknessMaximum!==void 0&&(i.iridescenceThicknessMaximum=this.iridescenceThicknessMaximum),this.iridescenceMap&&this.iridescenceMap.isTexture&&(i.iridescenceMap=this.iridescenceMap.toJSON(e).uuid),this.iridescenceThicknessMap&&this.iridescenceThicknessMap.isTexture&&(i.iridescenceThicknessMap=this.iridescenceThicknessMap.toJSON(e).uuid),this.anisotropy!==void 0&&(i.anisotropy=this.anisotropy),this.anisotropyRotation!==void 0&&(i.anisotropyRotation=this.anisotropyRotation),this.anisotropyMap&&this.anisotropyMap.isTexture&&(i.anisotropyMap=this.anisotropyMap.toJSON(e).uuid),this.map&&this.map.isTexture&&(i.map=this.map.toJSON(e).uuid),this.matcap&&this.matcap.isTexture&&(i.matcap=this.matcap.toJSON(e).uuid),this.alphaMap&&this.alphaMap.isTexture&&(i.alphaMap=this.alphaMap.toJSON(e).uuid),this.lightMap&&this.lightMap.isTexture&&(i.lightMap=this.lightMap.toJSON(e).uuid,i.lightMapIntensity=this.lightMapIntensity),this.aoMap&&this.aoMap.isTexture&&(i.aoMap=this.aoMap.toJSON(e).uuid,i.aoMapIntensity=this.aoMapIntensity),this.bumpMap&&this.bumpMap.isTexture&&(i.bumpMap=this.bumpMap.toJSON(e).uuid,i.bumpScale=this.bumpScale),this.normalMap&&this.normalMap.isTexture&&(i.normalMap=this.normalMap.toJSON(e).uuid,i.normalMapType=this.normalMapType,i.normalScale=this.normalScale.toArray()),this.displacementMap&&this.displacementMap.isTexture&&(i.displacementMap=this.displacementMap.toJSON(e).uuid,i.displacementScale=this.displacementScale,i.displacementBias=this.displacementBias),this.roughnessMap&&this.roughnessMap.isTexture&&(i.roughnessMap=this.roughnessMap.toJSON(e).uuid),this.metalnessMap&&this.metalnessMap.isTexture&&(i.metalnessMap=this.metalnessMap.toJSON(e).uuid),this.emissiveMap&&this.emissiveMap.isTexture&&(i.emissiveMap=this.emissiveMap.toJSON(e).uuid),this.specularMap&&this.specularMap.isTexture&&(i.specularMap=this.specularMap.toJSON(e).uuid),this.specularIntensityMap&&this.specularIntensityMap.isTexture&&(i.specularIntensityMap=this.specularIntensityMap.toJSON(e).uuid),this.specularColorMap&&this.specularColorMap.isTexture&&(i.specularColorMap=this.specularColorMap.toJSON(e).uuid),this.envMap&&this.envMap.isTexture&&(i.envMap=this.envMap.toJSON(e).uuid,this.combine!==void 0&&(i.combine=this.combine)),this.envMapRotation!==void 0&&(i.envMapRotation=this.envMapRotation.toArray()),this.envMapIntensity!==void 0&&(i.envMapIntensity=this.envMapIntensity),this.reflectivity!==void 0&&(i.reflectivity=this.reflectivity),this.refractionRatio!==void 0&&(i.refractionRatio=this.refractionRatio),this.gradientMap&&this.gradientMap.isTexture&&(i.gradientMap=this.gradientMap.toJSON(e).uuid),this.transmission!==void 0&&(i.transmission=this.transmission),this.transmissionMap&&this.transmissionMap.isTexture&&(i.transmissionMap=this.transmissionMap.toJSON(e).uuid),this.thickness!==void 0&&(i.thickness=this.thickness),this.thicknessMap&&this.thicknessMap.isTexture&&(i.thicknessMap=this.thicknessMap.toJSON(e).uuid),this.attenuationDistance!==void 0&&(i.attenuationDistance=this.attenuationDistance),this.attenuationColor!==void 0&&(i.attenuationColor=this.attenuationColor.getHex()),this.size!==void 0&&(i.size=this.size),this.sizeAttenuation!==void 0&&(i.sizeAttenuation=this.sizeAttenuation),Array.isArray(this.clippingPlanes)&&this.clippingPlanes.length>0&&(i.clippingPlanes=this.clippingPlanes.map(s=>s.toJSON())),this.rotation!==void 0&&(i.rotation=this.rotation),this.depthPacking!==void 0&&(i.depthPacking=this.depthPacking),this.linewidth!==void 0&&(i.linewidth=this.linewidth),this.linecap!==void 0&&(i.linecap=this.linecap),this.linejoin!==void 0&&(i.linejoin=this.linejoin),this.dashSize!==void 0&&(i.dashSize=this.dashSize),this.gapSize!==void 0&&(i.gapSize=this.gapSize),this.scale!==void 0&&(i.scale=this.scale),this.wireframe!==void 0&&(i.wireframe=this.wireframe),this.wireframeLinewidth!==void 0&&(i.wireframeLinewidth=this.wireframeLinewidth),this.wireframeLinecap!==void 0&&(i.wireframeLinecap=this.wireframeLinecap),this.wireframeLinejoin!==void 0&&(i.wireframeLinejoin=this.wireframeLinejoin),this.flatShading!==void 0&&(i.flatShading=this.flatShading),this.fog!==void 0&&(i.fog=this.fog),Object.keys(this.userData).length>0&&(i.userData=this.userData);function r(s){let o=[];for(let a in s){let l=s[a];delete l.metadata,o.push(l)}return o}if(t){let s=r(e.textures),o=r(e.images);s.length>0&&(i.textures=s),o.length>0&&(i.images=o)}return i}fromJSON(e,t){if(e.uuid!==void 0&&(this.uuid=e.uuid),e.name!==void 0&&(this.name=e.name),e.color!==void 0&&this.color!==void 0&&this.color.setHex(e.color),e.roughness!==void 0&&(this.roughness=e.roughness),e.metalness!==void 0&&(this.metalness=e.metalness),e.sheen!==void 0&&(this.sheen=e.sheen),e.sheenColor!==void 0&&(this.sheenColor=new ke().setHex(e.sheenColor)),e.sheenRoughness!==void 0&&(this.sheenRoughness=e.sheenRoughness),e.emissive!==void 0&&this.emissive!==void 0&&this.emissive.setHex(e.emissive),e.specular!==void 0&&this.specular!==void 0&&this.specular.setHex(e.specular),e.specularIntensity!==void 0&&(this.specularIntensity=e.specularIntensity),e.specularColor!==void 0&&this.specularColor!==void 0&&this.specularColor.setHex(e.specularColor),e.shininess!==void 0&&(this.shininess=e.shininess),e.clearcoat!==void 0&&(this.clearcoat=e.clearcoat),e.clearcoatRoughness!==void 0&&(this.clearcoatRoughness=e.clearcoatRoughness),e.diffuseRoughness!==void 0&&(this.diffuseRoughness=e.diffuseRoughness),e.dispersion!==void 0&&(this.dispersion=e.dispersion),e.retroreflectivity!==void 0&&(this.retroreflectivity=e.retroreflectivity),e.iridescence!==void 0&&(this.iridescence=e.iridescence),e.iridescenceIOR!==void 0&&(this.iridescenceIOR=e.iridescenceIOR),e.iridescenceThicknessMinimum!==void 0&&(this.iridescenceThicknessMinimum=e.iridescenceThicknessMinimum),e.iridescenceThicknessMaximum!==void 0&&(this.iridescenceThicknessMaximum=e.iridescenceThicknessMaximum),e.iridescenceThicknessRange!==void 0&&(this.iridescenceThicknessMinimum=e.iridescenceThicknessRange[0],this.iridescenceThicknessMaximum=e.iridescenceThicknessRange[1]),e.transmission!==void 0&&(this.transmission=e.transmission),e.thickness!==void 0&&(this.thickness=e.thickness),e.attenuationDistance!==void 0&&(this.attenuationDistance=e.attenuationDistance),e.attenuationColor!==void 0&&this.attenuationColor!==void 0&&this.attenuationColor.setHex(e.attenuationColor),e.anisotropy!==void 0&&(this.anisotropy=e.anisotropy),e.anisotropyRotation!==void 0&&(this.anisotropyRotation=e.anisotropyRotation),e.fog!==void 0&&(this.fog=e.fog),e.flatShading!==void 0&&(this.flatShading=e.flatShading),e.blending!==void 0&&(this.blending=e.blending),e.combine!==void 0&&(this.combine=e.combine),e.side!==void 0&&(this.side=e.side),e.shadowSide!==void 0&&(this.shadowSide=e.shadowSide),e.opacity!==void 0&&(this.opacity=e.opacity),e.transparent!==void 0&&(this.transparent=e.transparent),e.alphaTest!==void 0&&(this.alphaTest=e.alphaTest),e.alphaHash!==void 0&&(this.alphaHash=e.alphaHash),e.depthFunc!==void 0&&(this.depthFunc=e.depthFunc),e.depthTest!==void 0&&(this.depthTest=e.depthTest),e.depthWrite!==void 0&&(this.depthWrite=e.depthWrite),e.colorWrite!==void 0&&(this.colorWrite=e.colorWrite),e.clippingPlanes!==void 0&&(this.clippingPlanes=e.clippingPlanes.map(i=>new pi().fromJSON(i))),e.clipIntersection!==void 0&&(this.clipIntersection=e.clipIntersection),e.clipShadows!==void 0&&(this.clipShadows=e.clipShadows),e.depthPacking!==void 0&&(this.depthPacking=e.depthPacking),e.blendSrc!==void 0&&(this.blendSrc=e.blendSrc),e.blendDst!==void 0&&(this.blendDst=e.blendDst),e.blendEquation!==void 0&&(this.blendEquation=e.blendEquation),e.blendSrcAlpha!==void 0&&(this.blendSrcAlpha=e.blendSrcAlpha),e.blendDstAlpha!==void 0&&(this.blendDstAlpha=e.blendDstAlpha),e.blendEquationAlpha!==void 0&&(this.blendEquationAlpha=e.blendEquationAlpha),e.blendColor!==void 0&&this.blendColor!==void 0&&this.blendColor.setHex(e.blendColor),e.blendAlpha!==void 0&&(this.blendAlpha=e.blendAlpha),e.stencilWriteMask!==void 0&&(this.stencilWriteMask=e.stencilWriteMask),e.stencilFunc!==void 0&&(this.stencilFunc=e.stencilFunc),e.stencilRef!==void 0&&(this.stencilRef=e.stencilRef),e.stencilFuncMask!==void 0&&(this.stencilFuncMask=e.stencilFuncMask),e.stencilFail!==void 0&&(this.stencilFail=e.stencilFail),e.stencilZFail!==void 0&&(this.stencilZFail=e.stencilZFail),e.stencilZPass!==void 0&&(this.stencilZPass=e.stencilZPass),e.stencilWrite!==void 0&&(this.stencilWrite=e.stencilWrite),e.wireframe!==void 0&&(this.wireframe=e.wireframe),e.wireframeLinewidth!==void 0&&(this.wireframeLinewidth=e.wireframeLinewidth),e.wireframeLinecap!==void 0&&(this.wireframeLinecap=e.wireframeLinecap),e.wireframeLinejoin!==void 0&&(this.wireframeLinejoin=e.wireframeLinejoin),e.rotation!==void 0&&(this.rotation=e.rotation),e.linewidth!==void 0&&(this.linewidth=e.linewidth),e.linecap!==void 0&&(this.linecap=e.linecap),e.linejoin!==void 0&&(this.linejoin=e.linejoin),e.dashSize!==void 0&&(this.dashSize=e.dashSize),e.gapSize!==void 0&&(this.gapSize=e.gapSize),e.scale!==void 0&&(this.scale=e.scale),e.polygonOffset!==void 0&&(this.polygonOffset=e.polygonOffset),e.polygonOffsetFactor!==void 0&&(this.polygonOffsetFactor=e.polygonOffsetFactor),e.polygonOffsetUnits!==void 0&&(this.polygonOffsetUnits=e.polygonOffsetUnits),e.dithering!==void 0&&(this.dithering=e.dithering),e.alphaToCoverage!==void 0&&(this.alphaToCoverage=e.alphaToCoverage),e.premultipliedAlpha!==void 0&&(this.premultipliedAlpha=e.premultipliedAlpha),e.forceSinglePass!==void 0&&(this.forceSinglePass=e.forceSinglePass),e.allowOverride!==void 0&&(this.allowOverride=e.allowOverride),e.visible!==void 0&&(this.visible=e.visible),e.toneMapped!==void 0&&(this.toneMapped=e.toneMapped),e.userData!==void 0&&(this.userData=e.userData),e.vertexColors!==void 0&&(typeof e.vertexColors=="number"?this.vertexColors=e.vertexColors>0:this.vertexColors=e.vertexColors),e.size!==void 0&&(this.size=e.size),e.sizeAttenuation!==void 0&&(this.sizeAttenuation=e.sizeAttenuation),e.map!==void 0&&(this.map=t[e.map]||null),e.matcap!==void 0&&(this.matcap=t[e.matcap]||null),e.alphaMap!==void 0&&(this.alphaMap=t[e.alphaMap]||null),e.bumpMap!==void 0&&(this.bumpMap=t[e.bumpMap]||null),e.bumpScale!==void 0&&(this.bumpScale=e.bumpScale),e.normalMap!==void 0&&(this.normalMap=t[e.normalMap]||null),e.normalMapType!==void 0&&(this.normalMapType=e.normalMapType),e.normalScale!==void 0){let i=e.normalScale;Array.isArray(i)===!1&&(i=[i,i]),this.normalScale=new Xe().fromArray(i)}return e.displacementMap!==void 0&&(this.displacementMap=t[e.displacementMap]||null),e.displacementScale!==void 0&&(this.displacementScale=e.displacementScale),e.displacementBias!==void 0&&(this.displacementBias=e.displacementBias),e.roughnessMap!==void 0&&(this.roughnessMap=t[e.roughnessMap]||null),e.metalnessMap!==void 0&&(this.metalnessMap=t[e.metalnessMap]||null),e.emissiveMap!==void 0&&(this.emissiveMap=t[e.emissiveMap]||null),e.emissiveIntensity!==void 0&&(this.emissiveIntensity=e.emissiveIntensity),e.specularMap!==void 0&&(this.specularMap=t[e.specularMap]||null),e.specularIntensityMap!==void 0&&(this.specularIntensityMap=t[e.specularIntensityMap]||null),e.specularColorMap!==void 0&&(this.specularColorMap=t[e.specularColorMap]||null),e.envMap!==void 0&&(this.envMap=t[e.envMap]||null),e.envMapRotation!==void 0&&this.envMapRotation.fromArray(e.envMapRotation),e.envMapIntensity!==void 0&&(this.envMapIntensity=e.envMapIntensity),e.reflectivity!==void 0&&(this.reflectivity=e.reflectivity),e.refractionRatio!==void 0&&(this.refractionRatio=e.refractionRatio),e.lightMap!==void 0&&(this.lightMap=t[e.lightMap]||null),e.lightMapIntensity!==void 0&&(this.lightMapIntensity=e.lightMapIntensity),e.aoMap!==void 0&&(this.aoMap=t[e.aoMap]||null),e.aoMapIntensity!==void 0&&(this.aoMapIntensity=e.aoMapIntensity),e.gradientMap!==void 0&&(this.gradientMap=t[e.gradientMap]||null),e.clearcoatMap!==void 0&&(this.clearcoatMap=t[e.clearcoatMap]||null),e.clearcoatRoughnessMap!==void 0&&(this.clearcoatRoughnessMap=t[e.clearcoatRoughnessMap]||null),e.clearcoatNormalMap!==void 0&&(this.clearcoatNormalMap=t[e.clearcoatNormalMap]||null),e.clearcoatNormalScale!==void 0&&(this.clearcoatNormalScale=new Xe().fromArray(e.clearcoatNormalScale)),e.diffuseRoughnessMap!==void 0&&(this.diffuseRoughnessMap=t[e.diffuseRoughnessMap]||null),e.iridescenceMap!==void 0&&(this.iridescenceMap=t[e.iridescenceMap]||null),e.iridescenceThicknessMap!==void 0&&(this.iridescenceThicknessMap=t[e.iridescenceThicknessMap]||null),e.transmissionMap!==void 0&&(this.transmissionMap=t[e.transmissionMap]||null),e.thicknessMap!==void 0&&(this.thicknessMap=t[e.thicknessMap]||null),e.anisotropyMap!==void 0&&(this.anisotropyMap=t[e.anisotropyMap]||null),e.sheenColorMap!==void 0&&(this.sheenColorMap=t[e.sheenColorMap]||null),e.sheenRoughnessMap!==void 0&&(this.sheenRoughnessMap=t[e.sheenRoughnessMap]||null),this}clone(){return new this.constructor().copy(this)}copy(e){this.name=e.name,this.blending=e.blending,this.side=e.side,this.vertexColors=e.vertexColors,this.opacity=e.opacity,this.transparent=e.transparent,this.blendSrc=e.blendSrc,this.blendDst=e.blendDst,this.blendEquation=e.blendEquation,this.blendSrcAlpha=e.blendSrcAlpha,this.blendDstAlpha=e.blendDstAlpha,this.blendEquationAlpha=e.blendEquationAlpha,this.blendColor.copy(e.blendColor),this.blendAlpha=e.blendAlpha,this.depthFunc=e.depthFunc,this.depthTest=e.depthTest,this.depthWrite=e.depthWrite,this.stencilWriteMask=e.stencilWriteMask,this.stencilFunc=e.stencilFunc,this.stencilRef=e.stencilRef,this.stencilFuncMask=e.stencilFuncMask,this.stencilFail=e.stencilFail,this.stencilZFail=e.stencilZFail,this.stencilZPass=e.stencilZPass,this.stencilWrite=e.stencilWrite;let t=e.clippingPlanes,i=null;if(t!==null){let r=t.length;i=new Array(r);for(let s=0;s!==r;++s)i[s]=t[s].clone()}return this.clippingPlanes=i,this.clipIntersection=e.clipIntersection,this.clipShadows=e.clipShadows,this.shadowSide=e.shadowSide,this.colorWrite=e.colorWrite,this.precision=e.precision,this.polygonOffset=e.polygonOffset,this.polygonOffsetFactor=e.polygonOffsetFactor,this.polygonOffsetUnits=e.polygonOffsetUnits,this.dithering=e.dithering,this.alphaTest=e.alphaTest,this.alphaHash=e.alphaHash,this.alphaToCoverage=e.alphaToCoverage,this.premultipliedAlpha=e.premultipliedAlpha,this.forceSinglePass=e.forceSinglePass,this.allowOverride=e.allowOverride,this.visible=e.visible,this.toneMapped=e.toneMapped,this.userData=JSON.parse(JSON.stringify(e.userData)),this}dispose(){this.dispatchEvent({type:"dispose"})}set needsUpdate(e){e===!0&&this.version++}};var ir=new O,$p=new O,Mu=new O,Eu=new O,Qu=class{constructor(e=new O,t=new O(0,0,-1)){this.origin=e,this.direction=t}set(e,t){return this.origin.copy(e),this.direction.copy(t),this}copy(e){return this.origin.copy(e.origin),this.direction.copy(e.direction),this}at(e,t){return t.copy(this.origin).addScaledVector(this.direction,e)}lookAt(e){return this.direction.copy(e).sub(this.origin).normalize(),this}recast(e){return this.origin.copy(this.at(e,ir)),this}closestPointToPoint(e,t){t.subVectors(e,this.origin);let i=t.dot(this.direction);return i<0?t.copy(this.origin):t.copy(this.origin).addScaledVector(this.direction,i)}distanceToPoint(e){return Math.sqrt(this.distanceSqToPoint(e))}distanceSqToPoint(e){let t=ir.subVectors(e,this.origin).dot(this.direction);return t<0?this.origin.distanceToSquared(e):(ir.copy(this.origin).addScaledVector(this.direction,t),ir.distanceToSquared(e))}distanceSqToSegment(e,t,i,r){$p.copy(e).add(t).multiplyScalar(.5),Mu.copy(t).sub(e).normalize(),Eu.copy(this.origin).sub($p);let s=e.distanceTo(t)*.5,o=-this.direction.dot(Mu),a=Eu.dot(this.direction),l=-Eu.dot(Mu),c=Eu.lengthSq(),u=Math.abs(1-o*o),f,h,d,p;if(u>0)if(f=o*l-a,h=o*a-l,p=s*u,f>=0)if(h>=-p)if(h<=p){let _=1/u;f*=_,h*=_,d=f*(f+o*h+2*a)+h*(o*f+h+2*l)+c}else h=s,f=Math.max(0,-(o*h+a)),d=-f*f+h*(h+2*l)+c;else h=-s,f=Math.max(0,-(o*h+a)),d=-f*f+h*(h+2*l)+c;else h<=-p?(f=Math.max(0,-(-o*s+a)),h=f>0?-s:Math.min(Math.max(-s,-l),s),d=-f*f+h*(h+2*l)+c):h<=p?(f=0,h=Math.min(Math.max(-s,-l),s),d=h*(h+2*l)+c):(f=Math.max(0,-(o*s+a)),h=f>0?s:Math.min(Math.max(-s,-l),s),d=-f*f+h*(h+2*l)+c);else h=o>0?-s:s,f=Math.max(0,-(o*h+a)),d=-f*f+h*(h+2*l)+c;return i&&i.copy(this.origin).addScaledVector(this.direction,f),r&&r.copy($p).addScaledVector(Mu,h),d}intersectSphere(e,t){if(e.radius<0)return null;ir.subVectors(e.center,this.origin);let i=ir.dot(this.direction),r=ir.dot(ir)-i*i,s=e.radius*e.radius;if(r>s)return null;let o=Math.sqrt(s-r),a=i-o,l=i+o;return l<0?null:a<0?this.at(l,t):this.at(a,t)}intersectsSphere(e){return e.radius<0?!1:this.distanceSqToPoint(e.center)<=e.radius*e.radius}distanceToPlane(e){let t=e.normal.dot(this.direction);if(t===0)return e.distanceToPoint(this.origin)===0?0:null;let i=-(this.origin.dot(e.normal)+e.constant)/t;return i>=0?i:null}intersectPlane(e,t){let i=this.distanceToPlane(e);return i===null?null:this.at(i,t)}intersectsPlane(e){let t=e.distanceToPoint(this.origin);return t===0||e.normal.dot(this.direction)*t<0}intersectBox(e,t){let i,r,s,o,a,l,c=1/this.direction.x,u=1/this.direction.y,f=1/this.direction.z,h=this.origin;return c>=0?(i=(e.min.x-h.x)*c,r=(e.max.x-h.x)*c):(i=(e.max.x-h.x)*c,r=(e.min.x-h.x)*c),u>=0?(s=(e.min.y-h.y)*u,o=(e.max.y-h.y)*u):(s=(e.max.y-h.y)*u,o=(e.min.y-h.y)*u),i>o||s>r||((s>i||isNaN(i))&&(i=s),(o<r||isNaN(r))&&(r=o),f>=0?(a=(e.min.z-h.z)*f,l=(e.max.z-h.z)*f):(a=(e.max.z-h.z)*f,l=(e.min.z-h.z)*f),i>l||a>r)||((a>i||i!==i)&&(i=a),(l<r||r!==r)&&(r=l),r<0)?null:this.at(i>=0?i:r,t)}intersectsBox(e){return this.intersectBox(e,ir)!==null}intersectTriangle(e,t,i,r,s){let o=this.origin,a=this.direction,l=a.x,c=a.y,u=a.z,f=e.x-o.x,h=e.y-o.y,d=e.z-o.z,p=t.x-o.x,_=t.y-o.y,m=t.z-o.z,v=i.x-o.x,x=i.y-o.y,A=i.z-o.z,M=Math.abs(l),R=Math.abs(c),w=Math.abs(u),y,E,F,I,D,B,z,N,X,K,H,ie;if(M>=R&&M>=w?(F=l,B=f,X=p,ie=v,l>=0?(y=c,E=u,I=h,D=d,z=_,N=m,K=x,H=A):(y=u,E=c,I=d,D=h,z=m,N=_,K=A,H=x)):R>=w?(F=c,B=h,X=_,ie=x,c>=0?(y=u,E=l,I=d,D=f,z=m,N=p,K=A,H=v):(y=l,E=u,I=f,D=d,z=p,N=m,K=v,H=A)):(F=u,B=d,X=m,ie=A,u>=0?(y=l,E=c,I=f,D=h,z=p,N=_,K=v,H=x):(y=c,E=l,I=h,D=f,z=_,N=p,K=x,H=v)),F===0)return null;let Z=y/F,ee=E/F,te=1/F,Ae=I-Z*B,Ge=D-ee*B,$=z-Z*X,ge=N-ee*X,Se=K-Z*ie,Ie=H-ee*ie,ve=Se*ge-Ie*$,ze=Ae*Ie-Ge*Se,Ft=$*Ge-ge*Ae;if(r){if(ve<0||ze<0||Ft<0)return null}else if((ve<0||ze<0||Ft<0)&&(ve>0||ze>0||Ft>0))return null;let Ne=ve+ze+Ft;if(Ne===0)return null;let lt=te*(ve*B+ze*X+Ft*ie);return(Ne>0?lt<0:lt>0)?null:this.at(lt/Ne,s)}applyMatrix4(e){return this.origin.applyMatrix4(e),this.direction.transformDirection(e),this}equals(e){return e.origin.equals(this.origin)&&e.direction.equals(this.direction)}clone(){return new this.constructor().copy(this)}},wo=class extends Nr{constructor(e){super(),this.isMeshBasicMaterial=!0,this.type="MeshBasicMaterial",this.color=new ke(16777215),this.map=null,this.lightMap=null,this.lightMapIntensity=1,this.aoMap=null,this.aoMapIntensity=1,this.specularMap=null,this.alphaMap=null,this.envMap=null,this.envMapRotation=new or,this.combine=gd,this.reflectivity=1,this.refractionRatio=.98,this.wireframe=!1,this.wireframeLinewidth=1,this.wireframeLinecap="round",this.wireframeLinejoin="round",this.fog=!0,this.setValues(e)}copy(e){return super.copy(e),this.color.copy(e.color),this.map=e.map,this.lightMap=e.lightMap,this.lightMapIntensity=e.lightMapIntensity,this.aoMap=e.aoMap,this.aoMapIntensity=e.aoMapIntensity,this.specularMap=e.specularMap,this.alphaMap=e.alphaMap,this.envMap=e.envMap,this.envMapRotation.copy(e.envMapRotation),this.combine=e.combine,this.reflectivity=e.reflectivity,this.refractionRatio=e.refractionRatio,this.wireframe=e.wireframe,this.wireframeLinewidth=e.wireframeLinewidth,this.wireframeLinecap=e.wireframeLinecap,this.wireframeLinejoin=e.wireframeLinejoin,this.fog=e.fog,this}},vx=new dt,us=new Qu,Au=new Cr,yx=new O,wu=new O,Tu=new O,Ru=new O,Qp=new O,Iu=new O,_x=new O,Cu=new O,xn=class extends tn{constructor(e=new Un,t=new wo){super(),this.isMesh=!0,this.type="Mesh",this.geometry=e,this.material=t,this.morphTargetDictionary=void 0,this.morphTargetInfluences=void 0,this.count=1,this.updateMorphTargets()}copy(e,t){return super.copy(e,t),e.morphTargetInfluences!==void 0?this.morphTargetInfluences=e.morphTargetInfluences.slice():this.morphTargetInfluences=void 0,e.morphTargetDictionary!==void 0?this.morphTargetDictionary=Object.assign({},e.morphTargetDictionary):this.morphTargetDictionary=void 0,this.material=Array.isArray(e.material)?e.material.slice():e.material,this.geometry=e.geometry,this}updateMorphTargets(){let t=this.geometry.morphAttributes,i=Object.keys(t);if(i.length>0){let r=t[i[0]];if(r!==void 0){this.morphTargetInfluences=[],this.morphTargetDictionary={};for(let s=0,o=r.length;s<o;s++){let a=r[s].name||String(s);this.morphTargetInfluences.push(0),this.morphTargetDictionary[a]=s}}}}getVertexPosition(e,t){let i=this.geometry,r=i.attributes.position,s=i.morphAttributes.position,o=i.morphTargetsRelative;t.fromBufferAttribute(r,e);let a=this.morphTargetInfluences;if(s&&a){Iu.set(0,0,0);for(let l=0,c=s.length;l<c;l++){let u=a[l],f=s[l];u!==0&&(Qp.fromBufferAttribute(f,e),o?Iu.addScaledVector(Qp,u):Iu.addScaledVector(Qp.sub(t),u))}t.add(Iu)}return t}intersectsFrustum(e){return e.intersectsObject(this)}raycast(e,t){let i=this.geometry,r=this.material,s=this.matrixWorld;r!==void 0&&(i.boundingSphere===null&&i.computeBoundingSphere(),Au.copy(i.boundingSphere),Au.applyMatrix4(s),us.copy(e.ray).recast(e.near),!(Au.containsPoint(us.origin)===!1&&(us.intersectSphere(Au,yx)===null||us.origin.distanceToSquared(yx)>(e.far-e.near)**2))&&(vx.copy(s).invert(),us.copy(e.ray).applyMatrix4(vx),!(i.boundingBox!==null&&us.intersectsBox(i.boundingBox)===!1)&&this._computeIntersections(e,t,us)))}_computeIntersections(e,t,i){let r,s=this.geometry,o=this.material,a=s.index,l=s.attributes.position,c=s.attributes.uv,u=s.attributes.uv1,f=s.attributes.normal,h=s.groups,d=s.drawRange;if(a!==null)if(Array.isArray(o))for(let p=0,_=h.length;p<_;p++){let m=h[p],v=o[m.materialIndex],x=Math.max(m.start,d.start),A=Math.min(a.count,Math.min(m.start+m.count,d.start+d.count));for(let M=x,R=A;M<R;M+=3){let w=a.getX(M),y=a.getX(M+1),E=a.getX(M+2);r=Nu(this,v,e,i,c,u,f,w,y,E),r&&(r.faceIndex=Math.floor(M/3),r.face.materialIndex=m.materialIndex,t.push(r))}}else{let p=Math.max(0,d.start),_=Math.min(a.count,d.start+d.count);for(let m=p,v=_;m<v;m+=3){let x=a.getX(m),A=a.getX(m+1),M=a.getX(m+2);r=Nu(this,o,e,i,c,u,f,x,A,M),r&&(r.faceIndex=Math.floor(m/3),t.push(r))}}else if(l!==void 0)if(Array.isArray(o))for(let p=0,_=h.length;p<_;p++){let m=h[p],v=o[m.materialIndex],x=Math.max(m.start,d.start),A=Math.min(l.count,Math.min(m.start+m.count,d.start+d.count));for(let M=x,R=A;M<R;M+=3){let w=M,y=M+1,E=M+2;r=Nu(this,v,e,i,c,u,f,w,y,E),r&&(r.faceIndex=Math.floor(M/3),r.face.materialIndex=m.materialIndex,t.push(r))}}else{let p=Math.max(0,d.start),_=Math.min(l.count,d.start+d.count);for(let m=p,v=_;m<v;m+=3){let x=m,A=m+1,M=m+2;r=Nu(this,o,e,i,c,u,f,x,A,M),r&&(r.faceIndex=Math.floor(m/3),t.push(r))}}}};function HT(n,e,t,i,r,s,o,a){let l;if(e.side===In?l=i.intersectTriangle(o,s,r,!0,a):l=i.intersectTriangle(r,s,o,e.side===Br,a),l===null)return null;Cu.copy(a),Cu.applyMatrix4(n.matrixWorld);let c=t.ray.origin.distanceTo(Cu);return c<t.near||c>t.far?null:{distance:c,point:Cu.clone(),object:n}}function Nu(n,e,t,i,r,s,o,a,l,c){n.getVertexPosition(a,wu),n.getVertexPosition(l,Tu),n.getVertexPosition(c,Ru);let u=HT(n,e,t,i,wu,Tu,Ru,_x);if(u){let f=new O;Ir.getBarycoord(_x,wu,Tu,Ru,f),r&&(u.uv=Ir.getInterpolatedAttribute(r,a,l,c,f,new Xe)),s&&(u.uv1=Ir.getInterpolatedAttribute(s,a,l,c,f,new Xe)),o&&(u.normal=Ir.getInterpolatedAttribute(o,a,l,c,f,new O),u.normal.dot(i.direction)>0&&u.normal.multiplyScalar(-1));let h={a,b:l,c,normal:new O,materialIndex:0};Ir.getNormal(wu,Tu,Ru,h.normal),u.face=h,u.barycoord=f}return u}var fs=class extends _n{constructor(e=null,t=1,i=1,r,s,o,a,l,c=en,u=en,f,h){super(null,o,a,l,c,u,r,s,f,h),this.isDataTexture=!0,this.image={data:e,width:t,height:i},this.generateMipmaps=!1,this.flipY=!1,this.unpackAlignment=1}};var To=class extends cn{constructor(e,t,i,r=1){super(e,t,i),this.isInstancedBufferAttribute=!0,this.meshPerAttribute=r}copy(e){return super.copy(e),this.meshPerAttribute=e.meshPerAttribute,this}toJSON(){let e=super.toJSON();return e.meshPerAttribute=this.meshPerAttribute,e.isInstancedBufferAttribute=!0,e}},go=new dt,xx=new dt,Pu=[],bx=new Pi,XT=new dt,Na=new xn,Pa=new Cr,ps=class extends xn{constructor(e,t,i){super(e,t),this.isInstancedMesh=!0,this.instanceMatrix=new To(new Float32Array(i*16),16),this.instanceColor=null,this.morphTexture=null,this.count=i,this.boundingBox=null,this.boundingSphere=null;for(let r=0;r<i;r++)this.setMatrixAt(r,XT)}computeBoundingBox(){let e=this.geometry,t=this.count;this.boundingBox===null&&(this.boundingBox=new Pi),e.boundingBox===null&&e.computeBoundingBox(),this.boundingBox.makeEmpty();for(let i=0;i<t;i++)this.getMatrixAt(i,go),bx.copy(e.boundingBox).applyMatrix4(go),this.boundingBox.union(bx)}computeBoundingSphere(){let e=this.geometry,t=this.count;this.boundingSphere===null&&(this.boundingSphere=new Cr),e.boundingSphere===null&&e.computeBoundingSphere(),this.boundingSphere.makeEmpty();for(let i=0;i<t;i++)this.getMatrixAt(i,go),Pa.copy(e.boundingSphere).applyMatrix4(go),this.boundingSphere.union(Pa)}copy(e,t){return super.copy(e,t),this.instanceMatrix.copy(e.instanceMatrix),this.morphTexture=e.morphTexture!==null?e.morphTexture.clone():null,this.instanceColor=e.instanceColor!==null?e.instanceColor.clone():null,this.count=e.count,this.boundingBox=e.boundingBox!==null?e.boundingBox.clone():null,this.boundingSphere=e.boundingSphere!==null?e.boundingSphere.clone():null,this}getColorAt(e,t){return this.instanceColor===null?t.setRGB(1,1,1):t.fromArray(this.instanceColor.array,e*3)}getMatrixAt(e,t){return t.fromArray(this.instanceMatrix.array,e*16)}getMorphAt(e,t){let i=t.morphTargetInfluences,r=this.morphTexture.source.data.data,s=i.length+1,o=e*s+1;for(let a=0;a<i.length;a++)i[a]=r[o+a]}raycast(e,t){let i=this.matrixWorld,r=this.count;if(Na.geometry=this.geometry,Na.material=this.material,Na.material!==void 0&&(this.boundingSphere===null&&this.computeBoundingSphere(),Pa.copy(this.boundingSphere),Pa.applyMatrix4(i),e.ray.intersectsSphere(Pa)!==!1))for(let s=0;s<r;s++){this.getMatrixAt(s,go),xx.multiplyMatrices(i,go),Na.matrixWorld=xx,Na.raycast(e,Pu);for(let o=0,a=Pu.length;o<a;o++){let l=Pu[o];l.instanceId=s,l.object=this,t.push(l)}Pu.length=0}}setColorAt(e,t){return this.instanceColor===null&&(this.instanceColor=new To(new Float32Array(this.instanceMatrix.count*3).fill(1),3)),t.toArray(this.instanceColor.array,e*3),this}setMatrixAt(e,t){return t.toArray(this.instanceMatrix.array,e*16),this}setMorphAt(e,t){let i=t.morphTargetInfluences,r=i.length+1;this.morphTexture===null&&(this.morphTexture=new fs(new Float32Array(r*this.count),r,this.count,Md,ri));let s=this.morphTexture.source.data.data,o=0;for(let c=0;c<i.length;c++)o+=i[c];let a=this.geometry.morphTargetsRelative?1:1-o,l=r*e;return s[l]=a,s.set(i,l+1),this}updateMorphTargets(){}dispose(){super.dispose(),this.instanceMatrix.dispose(),this.instanceColor!==null&&this.instanceColor.dispose(),this.morphTexture!==null&&(this.morphTexture.dispose(),this.morphTexture=null)}},ds=new Cr,YT=new Xe(.5,.5),Lu=new O,Pr=class{constructor(e=new pi,t=new pi,i=new pi,r=new pi,s=new pi,o=new pi){this.planes=[e,t,i,r,s,o]}set(e,t,i,r,s,o){let a=this.planes;return a[0].copy(e),a[1].copy(t),a[2].copy(i),a[3].copy(r),a[4].copy(s),a[5].copy(o),this}copy(e){let t=this.planes;for(let i=0;i<6;i++)t[i].copy(e.planes[i]);return this}setFromProjectionMatrix(e,t=ii,i=!1){let r=this.planes,s=e.elements,o=s[0],a=s[1],l=s[2],c=s[3],u=s[4],f=s[5],h=s[6],d=s[7],p=s[8],_=s[9],m=s[10],v=s[11],x=s[12],A=s[13],M=s[14],R=s[15];if(r[0].setComponents(c-o,d-u,v-p,R-x).normalize(),r[1].setComponents(c+o,d+u,v+p,R+x).normalize(),r[2].setComponents(c+a,d+f,v+_,R+A).normalize(),r[3].setComponents(c-a,d-f,v-_,R-A).normalize(),i)r[4].setComponents(l,h,m,M).normalize(),r[5].setComponents(c-l,d-h,v-m,R-M).normalize();else if(r[4].setComponents(c-l,d-h,v-m,R-M).normalize(),t===ii)r[5].setComponents(c+l,d+h,v+m,R+M).normalize();else if(t===So)r[5].setComponents(l,h,m,M).normalize();else throw new Error("THREE.Frustum.setFromProjectionMatrix(): Invalid coordinate system: "+t);return this}intersectsObject(e){if(e.boundingSphere!==void 0)e.boundingSphere===null&&e.computeBoundingSphere(),ds.copy(e.boundingSphere).applyMatrix4(e.matrixWorld);else{let t=e.geometry;t.boundingSphere===null&&t.computeBoundingSphere(),ds.copy(t.boundingSphere).applyMatrix4(e.matrixWorld)}return this.intersectsSphere(ds)}intersectsSprite(e){ds.center.set(0,0,0);let t=YT.distanceTo(e.center);return ds.radius=.7071067811865476+t,ds.applyMatrix4(e.matrixWorld),this.intersectsSphere(ds)}intersectsSphere(e){let t=this.planes,i=e.center,r=-e.radius;for(let s=0;s<6;s++)if(t[s].distanceToPoint(i)<r)return!1;return!0}intersectsBox(e){let t=this.planes;for(let i=0;i<6;i++){let r=t[i];if(Lu.x=r.normal.x>0?e.max.x:e.min.x,Lu.y=r.normal.y>0?e.max.y:e.min.y,Lu.z=r.normal.z>0?e.max.z:e.min.z,r.distanceToPoint(Lu)<0)return!1}return!0}containsPoint(e){let t=this.planes;for(let i=0;i<6;i++)if(t[i].distanceToPoint(e)<0)return!1;return!0}clone(){return new this.constructor().copy(this)}},Sx=new dt,ju=class n{constructor(){this.coordinateSystem=ii,this._frustums=[],this._count=0}setFromArrayCamera(e){let t=e.cameras,i=this._frustums;for(let r=0;r<t.length;r++){let s=t[r];Sx.multiplyMatrices(s.projectionMatrix,s.matrixWorldInverse),i[r]===void 0&&(i[r]=new Pr),i[r].setFromProjectionMatrix(Sx,s.coordinateSystem,s.reversedDepth)}return this._count=t.length,this}getFrustum(e){return this._frustums[e]}intersectsObject(e){let t=this._frustums;for(let i=0;i<this._count;i++)if(t[i].intersectsObject(e))return!0;return!1}intersectsSprite(e){let t=this._frustums;for(let i=0;i<this._count;i++)if(t[i].intersectsSprite(e))return!0;return!1}intersectsSphere(e){let t=this._frustums;for(let i=0;i<this._count;i++)if(t[i].intersectsSphere(e))return!0;return!1}intersectsBox(e){let t=this._frustums;for(let i=0;i<this._count;i++)if(t[i].intersectsBox(e))return!0;return!1}containsPoint(e){let t=this._frustums;for(let i=0;i<this._count;i++)if(t[i].containsPoint(e))return!0;return!1}copy(e){this.coordinateSystem=e.coordinateSystem;let t=this._frustums,i=e._frustums;for(let r=0;r<e._count;r++)t[r]===void 0&&(t[r]=new Pr),t[r].copy(i[r]);return this._count=e._count,this}clone(){return new n().copy(this)}};var Wa=class extends _n{constructor(e=[],t=_s,i,r,s,o,a,l,c,u){super(e,t,i,r,s,o,a,l,c,u),this.isCubeTexture=!0,this.flipY=!1}get images(){return this.image}set images(e){this.image=e}};var ar=class extends _n{constructor(e,t,i=yi,r,s,o,a=en,l=en,c,u=sr,f=1){if(u!==sr&&u!==lr)throw new Error("THREE.DepthTexture: format must be either THREE.DepthFormat or THREE.DepthStencilFormat");let h={width:e,height:t,depth:f};super(h,r,s,o,a,l,u,i,c),this.isDepthTexture=!0,this.flipY=!1,this.generateMipmaps=!1,this.compareFunction=null}copy(e){return super.copy(e),this.source=new Eo(Object.assign({},e.image)),this.compareFunction=e.compareFunction,this}toJSON(e){let t=super.toJSON(e);return t.compareFunction=this.compareFunction,t}},Ha=class extends ar{constructor(e,t=yi,i=_s,r,s,o=en,a=en,l,c=sr){let u={width:e,height:e,depth:1},f=[u,u,u,u,u,u];super(e,e,t,i,r,s,o,a,l,c),this.image=f,this.isCubeDepthTexture=!0,this.isCubeTexture=!0}get images(){return this.image}set images(e){this.image=e}},Xa=class extends _n{constructor(e=null){super(),this.sourceTexture=e,this.isExternalTexture=!0}copy(e){return super.copy(e),this.sourceTexture=e.sourceTexture,this}},Lr=class n extends Un{constructor(e=1,t=1,i=1,r=1,s=1,o=1){super(),this.type="BoxGeometry",this.parameters={width:e,height:t,depth:i,widthSegments:r,heightSegments:s,depthSegments:o};let a=this;r=Math.floor(r),s=Math.floor(s),o=Math.floor(o);let l=[],c=[],u=[],f=[],h=0,d=0;p("z","y","x",-1,-1,i,t,e,o,s,0),p("z","y","x",1,-1,i,t,-e,o,s,1),p("x","z","y",1,1,e,i,t,r,o,2),p("x","z","y",1,-1,e,i,-t,r,o,3),p("x","y","z",1,-1,e,t,i,r,s,4),p("x","y","z",-1,-1,e,t,-i,r,s,5),this.setIndex(l),this.setAttribute("position",new yt(c,3)),this.setAttribute("normal",new yt(u,3)),this.setAttribute("uv",new yt(f,2));function p(_,m,v,x,A,M,R,w,y,E,F){let I=M/y,D=R/E,B=M/2,z=R/2,N=w/2,X=y+1,K=E+1,H=0,ie=0,Z=new O;for(let ee=0;ee<K;ee++){let te=ee*D-z;for(let Ae=0;Ae<X;Ae++){let Ge=Ae*I-B;Z[_]=Ge*x,Z[m]=te*A,Z[v]=N,c.push(Z.x,Z.y,Z.z),Z[_]=0,Z[m]=0,Z[v]=w>0?1:-1,u.push(Z.x,Z.y,Z.z),f.push(Ae/y),f.push(1-ee/E),H+=1}}for(let ee=0;ee<E;ee++)for(let te=0;te<y;te++){let Ae=h+te+X*ee,Ge=h+te+X*(ee+1),$=h+(te+1)+X*(ee+1),ge=h+(te+1)+X*ee;l.push(Ae,Ge,ge),l.push(Ge,$,ge),ie+=6}a.addGroup(d,ie,F),d+=ie,h+=H}}copy(e){return super.copy(e),this.parameters=Object.assign({},e.parameters),this}static fromJSON(e){return new n(e.width,e.height,e.depth,e.widthSegments,e.heightSegments,e.depthSegments)}};var Ya=class n extends Un{constructor(e=1,t=32,i=0,r=Math.PI*2){super(),this.type="CircleGeometry",this.parameters={radius:e,segments:t,thetaStart:i,thetaLength:r},t=Math.max(3,t);let s=[],o=[],a=[],l=[],c=new O,u=new Xe;o.push(0,0,0),a.push(0,0,1),l.push(.5,.5);for(let f=0,h=3;f<=t;f++,h+=3){let d=i+f/t*r;c.x=e*Math.cos(d),c.y=e*Math.sin(d),o.push(c.x,c.y,c.z),a.push(0,0,1),u.x=(o[h]/e+1)/2,u.y=(o[h+1]/e+1)/2,l.push(u.x,u.y)}for(let f=1;f<=t;f++)s.push(f,f+1,0);this.setIndex(s),this.setAttribute("position",new yt(o,3)),this.setAttribute("normal",new yt(a,3)),this.setAttribute("uv",new yt(l,2))}copy(e){return super.copy(e),this.parameters=Object.assign({},e.parameters),this}static fromJSON(e){return new n(e.radius,e.segments,e.thetaStart,e.thetaLength)}},ms=class n extends Un{constructor(e=1,t=1,i=1,r=32,s=1,o=!1,a=0,l=Math.PI*2){super(),this.type="CylinderGeometry",this.parameters={radiusTop:e,radiusBottom:t,height:i,radialSegments:r,heightSegments:s,openEnded:o,thetaStart:a,thetaLength:l};let c=this;r=Math.floor(r),s=Math.floor(s);let u=[],f=[],h=[],d=[],p=0,_=[],m=i/2,v=0;x(),o===!1&&(e>0&&A(!0),t>0&&A(!1)),this.setIndex(u),this.setAttribute("position",new yt(f,3)),this.setAttribute("normal",new yt(h,3)),this.setAttribute("uv",new yt(d,2));function x(){let M=new O,R=new O,w=0,y=(t-e)/i;for(let E=0;E<=s;E++){let F=[],I=E/s,D=I*(t-e)+e;for(let B=0;B<=r;B++){let z=B/r,N=z*l+a,X=Math.sin(N),K=Math.cos(N);R.x=D*X,R.y=-I*i+m,R.z=D*K,f.push(R.x,R.y,R.z),M.set(X,y,K).normalize(),h.push(M.x,M.y,M.z),d.push(z,1-I),F.push(p++)}_.push(F)}for(let E=0;E<r;E++)for(let F=0;F<s;F++){let I=_[F][E],D=_[F+1][E],B=_[F+1][E+1],z=_[F][E+1];(e>0||F!==0)&&(u.push(I,D,z),w+=3),(t>0||F!==s-1)&&(u.push(D,B,z),w+=3)}c.addGroup(v,w,0),v+=w}function A(M){let R=p,w=new Xe,y=new O,E=0,F=M===!0?e:t,I=M===!0?1:-1;for(let B=1;B<=r;B++)f.push(0,m*I,0),h.push(0,I,0),d.push(.5,.5),p++;let D=p;for(let B=0;B<=r;B++){let N=B/r*l+a,X=Math.cos(N),K=Math.sin(N);y.x=F*K,y.y=m*I,y.z=F*X,f.push(y.x,y.y,y.z),h.push(0,I,0),w.x=X*.5+.5,w.y=K*.5*I+.5,d.push(w.x,w.y),p++}for(let B=0;B<r;B++){let z=R+B,N=D+B;M===!0?u.push(N,N+1,z):u.push(N+1,N,z),E+=3}c.addGroup(v,E,M===!0?1:2),v+=E}}copy(e){return super.copy(e),this.parameters=Object.assign({},e.parameters),this}static fromJSON(e){return new n(e.radiusTop,e.radiusBottom,e.height,e.radialSegments,e.heightSegments,e.openEnded,e.thetaStart,e.thetaLength)}},Za=class n extends ms{constructor(e=1,t=1,i=32,r=1,s=!1,o=0,a=Math.PI*2){super(0,e,t,i,r,s,o,a),this.type="ConeGeometry",this.parameters={radius:e,height:t,radialSegments:i,heightSegments:r,openEnded:s,thetaStart:o,thetaLength:a}}static fromJSON(e){return new n(e.radius,e.height,e.radialSegments,e.heightSegments,e.openEnded,e.thetaStart,e.thetaLength)}},ed=class n extends Un{constructor(e=[],t=[],i=1,r=0){super(),this.type="PolyhedronGeometry",this.parameters={vertices:e,indices:t,radius:i,detail:r};let s=[],o=[];a(r),c(i),u(),this.setAttribute("position",new yt(s,3)),this.setAttribute("normal",new yt(s.slice(),3)),this.setAttribute("uv",new yt(o,2)),r===0?this.computeVertexNormals():this.normalizeNormals();function a(x){let A=new O,M=new O,R=new O;for(let w=0;w<t.length;w+=3)d(t[w+0],A),d(t[w+1],M),d(t[w+2],R),l(A,M,R,x)}function l(x,A,M,R){let w=R+1,y=[];for(let E=0;E<=w;E++){y[E]=[];let F=x.clone().lerp(M,E/w),I=A.clone().lerp(M,E/w),D=w-E;for(let B=0;B<=D;B++)B===0&&E===w?y[E][B]=F:y[E][B]=F.clone().lerp(I,B/D)}for(let E=0;E<w;E++)for(let F=0;F<2*(w-E)-1;F++){let I=Math.floor(F/2);F%2===0?(h(y[E][I+1]),h(y[E+1][I]),h(y[E][I])):(h(y[E][I+1]),h(y[E+1][I+1]),h(y[E+1][I]))}}function c(x){let A=new O;for(let M=0;M<s.length;M+=3)A.x=s[M+0],A.y=s[M+1],A.z=s[M+2],A.normalize().multiplyScalar(x),s[M+0]=A.x,s[M+1]=A.y,s[M+2]=A.z}function u(){let x=new O;for(let A=0;A<s.length;A+=3){x.x=s[A+0],x.y=s[A+1],x.z=s[A+2];let M=m(x)/2/Math.PI+.5,R=v(x)/Math.PI+.5;o.push(M,1-R)}p(),f()}function f(){for(let x=0;x<o.length;x+=6){let A=o[x+0],M=o[x+2],R=o[x+4],w=Math.max(A,M,R),y=Math.min(A,M,R);w>.9&&y<.1&&(A<.2&&(o[x+0]+=1),M<.2&&(o[x+2]+=1),R<.2&&(o[x+4]+=1))}}function h(x){s.push(x.x,x.y,x.z)}function d(x,A){let M=x*3;A.x=e[M+0],A.y=e[M+1],A.z=e[M+2]}function p(){let x=new O,A=new O,M=new O,R=new O,w=new Xe,y=new Xe,E=new Xe;for(let F=0,I=0;F<s.length;F+=9,I+=6){x.set(s[F+0],s[F+1],s[F+2]),A.set(s[F+3],s[F+4],s[F+5]),M.set(s[F+6],s[F+7],s[F+8]),w.set(o[I+0],o[I+1]),y.set(o[I+2],o[I+3]),E.set(o[I+4],o[I+5]),R.copy(x).add(A).add(M).divideScalar(3);let D=m(R);_(w,I+0,x,D),_(y,I+2,A,D),_(E,I+4,M,D)}}function _(x,A,M,R){R<0&&x.x===1&&(o[A]=x.x-1),M.x===0&&M.z===0&&(o[A]=R/2/Math.PI+.5)}function m(x){return Math.atan2(x.z,-x.x)}function v(x){return Math.atan2(-x.y,Math.sqrt(x.x*x.x+x.z*x.z))}}copy(e){return super.copy(e),this.parameters=Object.assign({},e.parameters),this}static fromJSON(e){return new n(e.vertices,e.indices,e.radius,e.detail)}};var Ka=class n extends ed{constructor(e=1,t=0){let i=(1+Math.sqrt(5))/2,r=[-1,i,0,1,i,0,-1,-i,0,1,-i,0,0,-1,i,0,1,i,0,-1,-i,0,1,-i,i,0,-1,i,0,1,-i,0,-1,-i,0,1],s=[0,11,5,0,5,1,0,1,7,0,7,10,0,10,11,1,5,9,5,11,4,11,10,2,10,7,6,7,1,8,3,9,4,3,4,2,3,2,6,3,6,8,3,8,9,4,9,5,2,4,11,6,2,10,8,6,7,9,8,1];super(r,s,e,t),this.type="IcosahedronGeometry",this.parameters={radius:e,detail:t}}static fromJSON(e){return new n(e.radius,e.detail)}};var gs=class n extends Un{constructor(e=1,t=1,i=1,r=1){super(),this.type="PlaneGeometry",this.parameters={width:e,height:t,widthSegments:i,heightSegments:r};let s=e/2,o=t/2,a=Math.floor(i),l=Math.floor(r),c=a+1,u=l+1,f=e/a,h=t/l,d=[],p=[],_=[],m=[];for(let v=0;v<u;v++){let x=v*h-o;for(let A=0;A<c;A++){let M=A*f-s;p.push(M,-x,0),_.push(0,0,1),m.push(A/a),m.push(1-v/l)}}for(let v=0;v<l;v++)for(let x=0;x<a;x++){let A=x+c*v,M=x+c*(v+1),R=x+1+c*(v+1),w=x+1+c*v;d.push(A,M,w),d.push(M,R,w)}this.setIndex(d),this.setAttribute("position",new yt(p,3)),this.setAttribute("normal",new yt(_,3)),this.setAttribute("uv",new yt(m,2))}copy(e){return super.copy(e),this.parameters=Object.assign({},e.parameters),this}static fromJSON(e){return new n(e.width,e.height,e.widthSegments,e.heightSegments)}};var Ja=class n extends Un{constructor(e=1,t=32,i=16,r=0,s=Math.PI*2,o=0,a=Math.PI){super(),this.type="SphereGeometry",this.parameters={radius:e,widthSegments:t,heightSegments:i,phiStart:r,phiLength:s,thetaStart:o,thetaLength:a},t=Math.max(3,Math.floor(t)),i=Math.max(2,Math.floor(i));let l=Math.min(o+a,Math.PI),c=0,u=[],f=new O,h=new O,d=[],p=[],_=[],m=[];for(let v=0;v<=i;v++){let x=[],A=v/i,M=o+A*a,R=e*Math.cos(M),w=Math.sqrt(e*e-R*R),y=0;v===0&&o===0?y=.5/t:v===i&&l===Math.PI&&(y=-.5/t);for(let E=0;E<=t;E++){let F=E/t,I=r+F*s;f.x=-w*Math.cos(I),f.y=R,f.z=w*Math.sin(I),p.push(f.x,f.y,f.z),h.copy(f).normalize(),_.push(h.x,h.y,h.z),m.push(F+y,1-A),x.push(c++)}u.push(x)}for(let v=0;v<i;v++)for(let x=0;x<t;x++){let A=u[v][x+1],M=u[v][x],R=u[v+1][x],w=u[v+1][x+1];(v!==0||o>0)&&d.push(A,M,w),(v!==i-1||l<Math.PI)&&d.push(M,R,w)}this.setIndex(d),this.setAttribute("position",new yt(p,3)),this.setAttribute("normal",new yt(_,3)),this.setAttribute("uv",new yt(m,2))}copy(e){return super.copy(e),this.parameters=Object.assign({},e.parameters),this}static fromJSON(e){return new n(e.radius,e.widthSegments,e.heightSegments,e.phiStart,e.phiLength,e.thetaStart,e.thetaLength)}};function bs(n){let e={};for(let t in n){e[t]={};for(let i in n[t]){let r=n[t][i];if(Mx(r))r.isRenderTargetTexture?(Pe("UniformsUtils: Textures of render targets cannot be cloned via cloneUniforms() or mergeUniforms()."),e[t][i]=null):e[t][i]=r.clone();else if(Array.isArray(r))if(Mx(r[0])){let s=[];for(let o=0,a=r.length;o<a;o++)s[o]=r[o].clone();e[t][i]=s}else e[t][i]=r.slice();else e[t][i]=r}}return e}function bn(n){let e={};for(let t=0;t<n.length;t++){let i=bs(n[t]);for(let r in i)e[r]=i[r]}return e}function Mx(n){return n&&(n.isColor||n.isMatrix3||n.isMatrix4||n.isVector2||n.isVector3||n.isVector4||n.isTexture||n.isQuaternion)}function ZT(n){let e=[];for(let t=0;t<n.length;t++)e.push(n[t].clone());return e}function Lm(n){let e=n.getRenderTarget();return e===null?n.outputColorSpace:e.isXRRenderTarget===!0?e.texture.colorSpace:$e.workingColorSpace}var mb={clone:bs,merge:bn},KT=`void main() {
	gl_Position = projectionMatrix * modelViewMatrix * vec4( position, 1.0 );
}`,JT=`void main() {
	gl_FragColor = vec4( 1.0, 0.0, 0.0, 1.0 );
}`,Li=class extends Nr{constructor(e){super(),this.isShaderMaterial=!0,this.type="ShaderMaterial",this.defines={},this.uniforms={},this.uniformsGroups=[],this.vertexShader=KT,this.fragmentShader=JT,this.linewidth=1,this.wireframe=!1,this.wireframeLinewidth=1,this.fog=!1,this.lights=!1,this.clipping=!1,this.forceSinglePass=!0,this.extensions={clipCullDistance:!1,multiDraw:!1},this.defaultAttributeValues={color:[1,1,1],uv:[0,0],uv1:[0,0]},this.index0AttributeName=void 0,this.uniformsNeedUpdate=!1,this.glslVersion=null,e!==void 0&&this.setValues(e)}copy(e){return super.copy(e),this.fragmentShader=e.fragmentShader,this.vertexShader=e.vertexShader,this.uniforms=bs(e.uniforms),this.uniformsGroups=ZT(e.uniformsGroups),this.defines=Object.assign({},e.defines),this.wireframe=e.wireframe,this.wireframeLinewidth=e.wireframeLinewidth,this.fog=e.fog,this.lights=e.lights,this.clipping=e.clipping,this.extensions=Object.assign({},e.extensions),this.glslVersion=e.glslVersion,this.defaultAttributeValues=Object.assign({},e.defaultAttributeValues),this.index0AttributeName=e.index0AttributeName,this.uniformsNeedUpdate=e.uniformsNeedUpdate,this}toJSON(e){let t=super.toJSON(e);t.glslVersion=this.glslVersion,t.uniforms={};for(let r in this.uniforms){let o=this.uniforms[r].value;o&&o.isTexture?t.uniforms[r]={type:"t",value:o.toJSON(e).uuid}:o&&o.isColor?t.uniforms[r]={type:"c",value:o.getHex()}:o&&o.isVector2?t.uniforms[r]={type:"v2",value:o.toArray()}:o&&o.isVector3?t.uniforms[r]={type:"v3",value:o.toArray()}:o&&o.isVector4?t.uniforms[r]={type:"v4",value:o.toArray()}:o&&o.isMatrix3?t.uniforms[r]={type:"m3",value:o.toArray()}:o&&o.isMatrix4?t.uniforms[r]={type:"m4",value:o.toArray()}:t.uniforms[r]={value:o}}Object.keys(this.defines).length>0&&(t.defines=this.defines),t.vertexShader=this.vertexShader,t.fragmentShader=this.fragmentShader,t.lights=this.lights,t.clipping=this.clipping;let i={};for(let r in this.extensions)this.extensions[r]===!0&&(i[r]=!0);return Object.keys(i).length>0&&(t.extensions=i),t}fromJSON(e,t){if(super.fromJSON(e,t),e.uniforms!==void 0)for(let i in e.uniforms){let r=e.uniforms[i];switch(this.uniforms[i]={},r.type){case"t":this.uniforms[i].value=t[r.value]||null;break;case"c":this.uniforms[i].value=new ke().setHex(r.value);break;case"v2":this.uniforms[i].value=new Xe().fromArray(r.value);break;case"v3":this.uniforms[i].value=new O().fromArray(r.value);break;case"v4":this.uniforms[i].value=new St().fromArray(r.value);break;case"m3":this.uniforms[i].value=new Ue().fromArray(r.value);break;case"m4":this.uniforms[i].value=new dt().fromArray(r.value);break;default:this.uniforms[i].value=r.value}}if(e.defines!==void 0&&(this.defines=e.defines),e.vertexShader!==void 0&&(this.vertexShader=e.vertexShader),e.fragmentShader!==void 0&&(this.fragmentShader=e.fragmentShader),e.glslVersion!==void 0&&(this.glslVersion=e.glslVersion),e.extensions!==void 0)for(let i in e.extensions)this.extensions[i]=e.extensions[i];return e.lights!==void 0&&(this.lights=e.lights),e.clipping!==void 0&&(this.clipping=e.clipping),this}},td=class extends Li{constructor(e){super(e),this.isRawShaderMaterial=!0,this.type="RawShaderMaterial"}};var gi=class extends Nr{constructor(e){super(),this.isMeshLambertMaterial=!0,this.type="MeshLambertMaterial",this.color=new ke(16777215),this.map=null,this.lightMap=null,this.lightMapIntensity=1,this.aoMap=null,this.aoMapIntensity=1,this.emissive=new ke(0),this.emissiveIntensity=1,this.emissiveMap=null,this.bumpMap=null,this.bumpScale=1,this.normalMap=null,this.normalMapType=ih,this.normalScale=new Xe(1,1),this.displacementMap=null,this.displacementScale=1,this.displacementBias=0,this.specularMap=null,this.alphaMap=null,this.envMap=null,this.envMapRotation=new or,this.combine=gd,this.reflectivity=1,this.envMapIntensity=1,this.refractionRatio=.98,this.wireframe=!1,this.wireframeLinewidth=1,this.wireframeLinecap="round",this.wireframeLinejoin="round",this.flatShading=!1,this.fog=!0,this.setValues(e)}copy(e){return super.copy(e),this.color.copy(e.color),this.map=e.map,this.lightMap=e.lightMap,this.lightMapIntensity=e.lightMapIntensity,this.aoMap=e.aoMap,this.aoMapIntensity=e.aoMapIntensity,this.emissive.copy(e.emissive),this.emissiveMap=e.emissiveMap,this.emissiveIntensity=e.emissiveIntensity,this.bumpMap=e.bumpMap,this.bumpScale=e.bumpScale,this.normalMap=e.normalMap,this.normalMapType=e.normalMapType,this.normalScale.copy(e.normalScale),this.displacementMap=e.displacementMap,this.displacementScale=e.displacementScale,this.displacementBias=e.displacementBias,this.specularMap=e.specularMap,this.alphaMap=e.alphaMap,this.envMap=e.envMap,this.envMapRotation.copy(e.envMapRotation),this.combine=e.combine,this.reflectivity=e.reflectivity,this.envMapIntensity=e.envMapIntensity,this.refractionRatio=e.refractionRatio,this.wireframe=e.wireframe,this.wireframeLinewidth=e.wireframeLinewidth,this.wireframeLinecap=e.wireframeLinecap,this.wireframeLinejoin=e.wireframeLinejoin,this.flatShading=e.flatShading,this.fog=e.fog,this}},nd=class extends Nr{constructor(e){super(),this.isMeshDepthMaterial=!0,this.type="MeshDepthMaterial",this.depthPacking=eb,this.map=null,this.alphaMap=null,this.displacementMap=null,this.displacementScale=1,this.displacementBias=0,this.wireframe=!1,this.wireframeLinewidth=1,this.setValues(e)}copy(e){return super.copy(e),this.depthPacking=e.depthPacking,this.map=e.map,this.alphaMap=e.alphaMap,this.displacementMap=e.displacementMap,this.displacementScale=e.displacementScale,this.displacementBias=e.displacementBias,this.wireframe=e.wireframe,this.wireframeLinewidth=e.wireframeLinewidth,this}},id=class extends Nr{constructor(e){super(),this.isMeshDistanceMaterial=!0,this.type="MeshDistanceMaterial",this.map=null,this.alphaMap=null,this.displacementMap=null,this.displacementScale=1,this.displacementBias=0,this.setValues(e)}copy(e){return super.copy(e),this.map=e.map,this.alphaMap=e.alphaMap,this.displacementMap=e.displacementMap,this.displacementScale=e.displacementScale,this.displacementBias=e.displacementBias,this}};function vo(n,e){return!n||n.constructor===e?n:typeof e.BYTES_PER_ELEMENT=="number"?new e(n):Array.prototype.slice.call(n)}function Fu(n){return n!==void 0&&n.inTangents!==void 0&&n.outTangents!==void 0}var Fr=class{constructor(e,t,i,r){this.parameterPositions=e,this._cachedIndex=0,this.resultBuffer=r!==void 0?r:new t.constructor(i),this.sampleValues=t,this.valueSize=i,this.settings=null,this.DefaultSettings_={}}evaluate(e){let t=this.parameterPositions,i=this._cachedIndex,r=t[i],s=t[i-1];e:{t:{let o;n:{i:if(!(e<r)){for(let a=i+2;;){if(r===void 0){if(e<s)break i;return i=t.length,this._cachedIndex=i,this.copySampleValue_(i-1)}if(i===a)break;if(s=r,r=t[++i],e<r)break t}o=t.length;break n}if(!(e>=s)){let a=t[1];e<a&&(i=2,s=a);for(let l=i-2;;){if(s===void 0)return this._cachedIndex=0,this.copySampleValue_(0);if(i===l)break;if(r=s,s=t[--i-1],e>=s)break t}o=i,i=0;break n}break e}for(;i<o;){let a=i+o>>>1;e<t[a]?o=a:i=a+1}if(r=t[i],s=t[i-1],s===void 0)return this._cachedIndex=0,this.copySampleValue_(0);if(r===void 0)return i=t.length,this._cachedIndex=i,this.copySampleValue_(i-1)}this._cachedIndex=i,this.intervalChanged_(i,s,r)}return this.interpolate_(i,s,e,r)}getSettings_(){return this.settings||this.DefaultSettings_}copySampleValue_(e){let t=this.resultBuffer,i=this.sampleValues,r=this.valueSize,s=e*r;for(let o=0;o!==r;++o)t[o]=i[s+o];return t}interpolate_(){throw new Error("THREE.Interpolant: Call to abstract method.")}intervalChanged_(){}},rd=class extends Fr{constructor(e,t,i,r){super(e,t,i,r),this._weightPrev=-0,this._offsetPrev=-0,this._weightNext=-0,this._offsetNext=-0,this.DefaultSettings_={endingStart:tm,endingEnd:tm}}intervalChanged_(e,t,i){let r=this.parameterPositions,s=e-2,o=e+1,a=r[s],l=r[o];if(a===void 0)switch(this.getSettings_().endingStart){case nm:s=e,a=2*t-i;break;case im:s=r.length-2,a=t+r[s]-r[s+1];break;default:s=e,a=i}if(l===void 0)switch(this.getSettings_().endingEnd){case nm:o=e,l=2*i-t;break;case im:o=1,l=i+r[1]-r[0];break;default:o=e-1,l=t}let c=(i-t)*.5,u=this.valueSize;this._weightPrev=c/(t-a),this._weightNext=c/(l-i),this._offsetPrev=s*u,this._offsetNext=o*u}interpolate_(e,t,i,r){let s=this.resultBuffer,o=this.sampleValues,a=this.valueSize,l=e*a,c=l-a,u=this._offsetPrev,f=this._offsetNext,h=this._weightPrev,d=this._weightNext,p=(i-t)/(r-t),_=p*p,m=_*p,v=-h*m+2*h*_-h*p,x=(1+h)*m+(-1.5-2*h)*_+(-.5+h)*p+1,A=(-1-d)*m+(1.5+d)*_+.5*p,M=d*m-d*_;for(let R=0;R!==a;++R)s[R]=v*o[u+R]+x*o[c+R]+A*o[l+R]+M*o[f+R];return s}},sd=class extends Fr{constructor(e,t,i,r){super(e,t,i,r)}interpolate_(e,t,i,r){let s=this.resultBuffer,o=this.sampleValues,a=this.valueSize,l=e*a,c=l-a,u=(i-t)/(r-t),f=1-u;for(let h=0;h!==a;++h)s[h]=o[c+h]*f+o[l+h]*u;return s}},od=class extends Fr{constructor(e,t,i,r){super(e,t,i,r)}interpolate_(e){return this.copySampleValue_(e-1)}},ad=class extends Fr{interpolate_(e,t,i,r){let s=this.resultBuffer,o=this.sampleValues,a=this.valueSize,l=e*a,c=l-a,u=this.inTangents,f=this.outTangents;if(!u||!f){let p=(i-t)/(r-t),_=1-p;for(let m=0;m!==a;++m)s[m]=o[c+m]*_+o[l+m]*p;return s}let h=a*2,d=e-1;for(let p=0;p!==a;++p){let _=o[c+p],m=o[l+p],v=d*h+p*2,x=f[v],A=f[v+1],M=e*h+p*2,R=u[M],w=u[M+1],y=$T(i,t,x,R,r);s[p]=gb(y,_,A,w,m)}return s}};function gb(n,e,t,i,r){let s=1-n;return s*s*s*e+3*s*s*n*t+3*s*n*n*i+n*n*n*r}function qT(n,e,t,i,r){let s=1-n;return 3*s*s*(t-e)+6*s*n*(i-t)+3*n*n*(r-i)}function $T(n,e,t,i,r){let s=(n-e)/(r-e);for(let o=0;o<8;o++){let a=gb(s,e,t,i,r)-n;if(Math.abs(a)<1e-10)break;let l=qT(s,e,t,i,r);if(Math.abs(l)<1e-10)break;s=Math.max(0,Math.min(1,s-a/l))}return s}var Zn=class{constructor(e,t,i,r){if(e===void 0)throw new Error("THREE.KeyframeTrack: track name is undefined");if(t===void 0||t.length===0)throw new Error("THREE.KeyframeTrack: no keyframes in track named "+e);this.name=e,this.times=vo(t,this.TimeBufferType),this.values=vo(i,this.ValueBufferType),this.setInterpolation(r||this.DefaultInterpolation)}static toJSON(e){let t=e.constructor,i;if(t.toJSON!==this.toJSON)i=t.toJSON(e);else{i={name:e.name,times:vo(e.times,Array),values:vo(e.values,Array)};let r=e.getInterpolation();r!==e.DefaultInterpolation&&(i.interpolation=r),Fu(e.settings)&&(i.settings={inTangents:vo(e.settings.inTangents,Array),outTangents:vo(e.settings.outTangents,Array)})}return i.type=e.ValueTypeName,i}InterpolantFactoryMethodDiscrete(e){return new od(this.times,this.values,this.getValueSize(),e)}InterpolantFactoryMethodLinear(e){return new sd(this.times,this.values,this.getValueSize(),e)}InterpolantFactoryMethodSmooth(e){return new rd(this.times,this.values,this.getValueSize(),e)}InterpolantFactoryMethodBezier(e){let t=new ad(this.times,this.values,this.getValueSize(),e);return this.settings&&(t.inTangents=this.settings.inTangents,t.outTangents=this.settings.outTangents),t}setInterpolation(e){let t;switch(e){case Fa:t=this.InterpolantFactoryMethodDiscrete;break;case Zu:t=this.InterpolantFactoryMethodLinear;break;case Bu:t=this.InterpolantFactoryMethodSmooth;break;case em:t=this.InterpolantFactoryMethodBezier;break}if(t===void 0){let i="unsupported interpolation for "+this.ValueTypeName+" keyframe track named "+this.name;if(this.createInterpolant===void 0)if(e!==this.DefaultInterpolation)this.setInterpolation(this.DefaultInterpolation);else throw new Error(i);return Pe("KeyframeTrack:",i),this}return this.createInterpolant=t,this}getInterpolation(){switch(this.createInterpolant){case this.InterpolantFactoryMethodDiscrete:return Fa;case this.InterpolantFactoryMethodLinear:return Zu;case this.InterpolantFactoryMethodSmooth:return Bu;case this.InterpolantFactoryMethodBezier:return em}}getValueSize(){return this.values.length/this.times.length}shift(e){if(e!==0){let t=this.times;for(let i=0,r=t.length;i!==r;++i)t[i]+=e;Fu(this.settings)&&(Ex(this.settings.inTangents,e),Ex(this.settings.outTangents,e))}return this}scale(e){if(e!==1){let t=this.times;for(let i=0,r=t.length;i!==r;++i)t[i]*=e;Fu(this.settings)&&(Ax(this.settings.inTangents,e),Ax(this.settings.outTangents,e))}return this}trim(e,t){let i=this.times,r=i.length,s=0,o=r-1;for(;s!==r&&i[s]<e;)++s;for(;o!==-1&&i[o]>t;)--o;if(++o,s!==0||o!==r){s>=o&&(o=Math.max(o,1),s=o-1);let a=this.getValueSize();this.times=i.slice(s,o),this.values=this.values.slice(s*a,o*a)}return this}validate(){let e=!0,t=this.getValueSize();t-Math.floor(t)!==0&&(Fe("KeyframeTrack: Invalid value size in track.",this),e=!1);let i=this.times,r=this.values,s=i.length;s===0&&(Fe("KeyframeTrack: Track is empty.",this),e=!1);let o=null;for(let a=0;a!==s;a++){let l=i[a];if(typeof l=="number"&&isNaN(l)){Fe("KeyframeTrack: Time is not a valid number.",this,a,l),e=!1;break}if(o!==null&&o>l){Fe("KeyframeTrack: Out of order keys.",this,a,l,o),e=!1;break}o=l}if(r!==void 0&&ET(r))for(let a=0,l=r.length;a!==l;++a){let c=r[a];if(isNaN(c)){Fe("KeyframeTrack: Value is not a valid number.",this,a,c),e=!1;break}}return e}optimize(){let e=this.times.slice(),t=this.values.slice(),i=this.getValueSize(),r=this.getInterpolation()===Bu,s=e.length-1,o=1;for(let a=1;a<s;++a){let l=!1,c=e[a],u=e[a+1];if(c!==u&&(a!==1||c!==e[0]))if(r)l=!0;else{let f=a*i,h=f-i,d=f+i;for(let p=0;p!==i;++p){let _=t[f+p];if(_!==t[h+p]||_!==t[d+p]){l=!0;break}}}if(l){if(a!==o){e[o]=e[a];let f=a*i,h=o*i;for(let d=0;d!==i;++d)t[h+d]=t[f+d]}++o}}if(s>0){e[o]=e[s];for(let a=s*i,l=o*i,c=0;c!==i;++c)t[l+c]=t[a+c];++o}return o!==e.length?(this.times=e.slice(0,o),this.values=t.slice(0,o*i)):(this.times=e,this.values=t),this}clone(){let e=this.times.slice(),t=this.values.slice(),i=this.constructor,r=new i(this.name,e,t);return r.createInterpolant=this.createInterpolant,Fu(this.settings)&&(r.settings={inTangents:this.settings.inTangents.slice(),outTangents:this.settings.outTangents.slice()}),r}};function Ex(n,e){for(let t=0,i=n.length;t!==i;t+=2)n[t]+=e}function Ax(n,e){for(let t=0,i=n.length;t!==i;t+=2)n[t]*=e}Zn.prototype.ValueTypeName="";Zn.prototype.TimeBufferType=Float32Array;Zn.prototype.ValueBufferType=Float32Array;Zn.prototype.DefaultInterpolation=Zu;var Dr=class extends Zn{constructor(e,t,i){super(e,t,i)}};Dr.prototype.ValueTypeName="bool";Dr.prototype.ValueBufferType=Array;Dr.prototype.DefaultInterpolation=Fa;Dr.prototype.InterpolantFactoryMethodLinear=void 0;Dr.prototype.InterpolantFactoryMethodSmooth=void 0;var ld=class extends Zn{constructor(e,t,i,r){super(e,t,i,r)}};ld.prototype.ValueTypeName="color";var cd=class extends Zn{constructor(e,t,i,r){super(e,t,i,r)}};cd.prototype.ValueTypeName="number";var ud=class extends Fr{constructor(e,t,i,r){super(e,t,i,r)}interpolate_(e,t,i,r){let s=this.resultBuffer,o=this.sampleValues,a=this.valueSize,l=(i-t)/(r-t),c=e*a;for(let u=c+a;c!==u;c+=4)Ni.slerpFlat(s,0,o,c-a,o,c,l);return s}},qa=class extends Zn{constructor(e,t,i,r){super(e,t,i,r)}InterpolantFactoryMethodLinear(e){return new ud(this.times,this.values,this.getValueSize(),e)}};qa.prototype.ValueTypeName="quaternion";qa.prototype.InterpolantFactoryMethodSmooth=void 0;var Ur=class extends Zn{constructor(e,t,i){super(e,t,i)}};Ur.prototype.ValueTypeName="string";Ur.prototype.ValueBufferType=Array;Ur.prototype.DefaultInterpolation=Fa;Ur.prototype.InterpolantFactoryMethodLinear=void 0;Ur.prototype.InterpolantFactoryMethodSmooth=void 0;var dd=class extends Zn{constructor(e,t,i,r){super(e,t,i,r)}};dd.prototype.ValueTypeName="vector";var hd=class{constructor(e,t,i){let r=this,s=!1,o=0,a=0,l,c=[];this.onStart=void 0,this.onLoad=e,this.onProgress=t,this.onError=i,this._abortController=null,this.itemStart=function(u){a++,s===!1&&r.onStart!==void 0&&r.onStart(u,o,a),s=!0},this.itemEnd=function(u){o++,r.onProgress!==void 0&&r.onProgress(u,o,a),o===a&&(s=!1,r.onLoad!==void 0&&r.onLoad())},this.itemError=function(u){r.onError!==void 0&&r.onError(u)},this.resolveURL=function(u){return u=u.normalize("NFC"),l?l(u):u},this.setURLModifier=function(u){return l=u,this},this.addHandler=function(u,f){return c.push(u,f),this},this.removeHandler=function(u){let f=c.indexOf(u);return f!==-1&&c.splice(f,2),this},this.getHandler=function(u){for(let f=0,h=c.length;f<h;f+=2){let d=c[f],p=c[f+1];if(d.global&&(d.lastIndex=0),d.test(u))return p}return null},this.abort=function(){return this.abortController.abort(),this._abortController=null,this}}get abortController(){return this._abortController||(this._abortController=new AbortController),this._abortController}},vb=new hd,fd=class{constructor(e){this.manager=e!==void 0?e:vb,this.crossOrigin="anonymous",this.withCredentials=!1,this.path="",this.resourcePath="",this.requestHeader={},this.priority="auto",this.cache="default",typeof __THREE_DEVTOOLS__<"u"&&__THREE_DEVTOOLS__.dispatchEvent(new CustomEvent("observe",{detail:this}))}load(){}loadAsync(e,t){let i=this;return new Promise(function(r,s){i.load(e,r,t,s)})}parse(){}setCrossOrigin(e){return this.crossOrigin=e,this}setWithCredentials(e){return this.withCredentials=e,this}setPath(e){return this.path=e,this}setResourcePath(e){return this.resourcePath=e,this}setRequestHeader(e){return this.requestHeader=e,this}setPriority(e){return this.priority=e,this}setCache(e){return this.cache=e,this}abort(){return this}};fd.DEFAULT_MATERIAL_NAME="__DEFAULT";var $a=class extends tn{static registerNode(e){this.prototype._lightNode=e}constructor(e,t=1){super(),this.isLight=!0,this.type="Light",this.color=new ke(e),this.intensity=t}copy(e,t){return super.copy(e,t),this.color.copy(e.color),this.intensity=e.intensity,this}toJSON(e){let t=super.toJSON(e);return t.object.color=this.color.getHex(),t.object.intensity=this.intensity,t}},Qa=class extends $a{constructor(e,t,i){super(e,i),this.isHemisphereLight=!0,this.type="HemisphereLight",this.position.copy(tn.DEFAULT_UP),this.updateMatrix(),this.groundColor=new ke(t)}copy(e,t){return super.copy(e,t),this.groundColor.copy(e.groundColor),this}toJSON(e){let t=super.toJSON(e);return t.object.groundColor=this.groundColor.getHex(),t}},jp=new dt,wx=new O,Tx=new O,pd=class{constructor(e){this.camera=e,this.intensity=1,this.bias=0,this.biasNode=null,this.normalBias=0,this.radius=1,this.blurSamples=8,this.mapSize=new Xe(512,512),this.mapType=Bn,this.map=null,this.mapPass=null,this.matrix=new dt,this.autoUpdate=!0,this.needsUpdate=!1,this._frustum=new Pr,this._frameExtents=new Xe(1,1),this._viewportCount=1,this._viewports=[new St(0,0,1,1)]}getViewportCount(){return this._viewportCount}getCamera(){return this.camera}getFrustum(){return this._frustum}updateMatrices(e){let t=this.camera;wx.setFromMatrixPosition(e.matrixWorld),t.position.copy(wx),Tx.setFromMatrixPosition(e.target.matrixWorld),t.lookAt(Tx),t.updateMatrixWorld(),this._updateMatrix(t,this.matrix,this._frustum)}_updateMatrix(e,t,i,r){jp.multiplyMatrices(e.projectionMatrix,e.matrixWorldInverse),i.setFromProjectionMatrix(jp,e.coordinateSystem,e.reversedDepth);let s=this._frameExtents,o=r?r.z/s.x:1,a=r?r.w/s.y:1,l=r?r.x/s.x:0,c=r?r.y/s.y:0;e.coordinateSystem===So||e.reversedDepth?t.set(.5*o,0,0,.5*o+l,0,.5*a,0,.5*a+c,0,0,1,0,0,0,0,1):t.set(.5*o,0,0,.5*o+l,0,.5*a,0,.5*a+c,0,0,.5,.5,0,0,0,1),t.multiply(jp)}getViewport(e){return this._viewports[e]}getFrameExtents(){return this._frameExtents}dispose(){this.map&&this.map.dispose(),this.mapPass&&this.mapPass.dispose()}copy(e){return this.camera=e.camera.clone(),this.intensity=e.intensity,this.bias=e.bias,this.radius=e.radius,this.autoUpdate=e.autoUpdate,this.needsUpdate=e.needsUpdate,this.normalBias=e.normalBias,this.blurSamples=e.blurSamples,this.mapSize.copy(e.mapSize),this.mapType=e.mapType,this.biasNode=e.biasNode,this}clone(){return new this.constructor().copy(this)}toJSON(){let e={};return e.intensity=this.intensity,e.bias=this.bias,e.normalBias=this.normalBias,e.radius=this.radius,e.blurSamples=this.blurSamples,e.mapSize=this.mapSize.toArray(),e.mapType=this.mapType,e.camera=this.camera.toJSON(!1).object,delete e.camera.matrix,e}},Du=new O,Uu=new Ni,Ri=new O,ja=class extends tn{constructor(){super(),this.isCamera=!0,this.type="Camera",this.matrixWorldInverse=new dt,this.projectionMatrix=new dt,this.projectionMatrixInverse=new dt,this.coordinateSystem=ii,this._reversedDepth=!1}get reversedDepth(){return this._reversedDepth}copy(e,t){return super.copy(e,t),this.matrixWorldInverse.copy(e.matrixWorldInverse),this.projectionMatrix.copy(e.projectionMatrix),this.projectionMatrixInverse.copy(e.projectionMatrixInverse),this.coordinateSystem=e.coordinateSystem,this}getWorldDirection(e){return super.getWorldDirection(e).negate()}updateMatrixWorld(e){super.updateMatrixWorld(e),this.matrixWorld.decompose(Du,Uu,Ri),Ri.x===1&&Ri.y===1&&Ri.z===1?this.matrixWorldInverse.copy(this.matrixWorld).invert():this.matrixWorldInverse.compose(Du,Uu,Ri.set(1,1,1)).invert()}updateWorldMatrix(e,t,i=!1){super.updateWorldMatrix(e,t,i),this.matrixWorld.decompose(Du,Uu,Ri),Ri.x===1&&Ri.y===1&&Ri.z===1?this.matrixWorldInverse.copy(this.matrixWorld).invert():this.matrixWorldInverse.compose(Du,Uu,Ri.set(1,1,1)).invert()}clone(){return new this.constructor().copy(this)}},Rr=new O,Rx=new Xe,Ix=new Xe,Rn=class extends ja{constructor(e=50,t=1,i=.1,r=2e3){super(),this.isPerspectiveCamera=!0,this.type="PerspectiveCamera",this.fov=e,this.zoom=1,this.near=i,this.far=r,this.focus=10,this.aspect=t,this.view=null,this.filmGauge=35,this.filmOffset=0,this.updateProjectionMatrix()}copy(e,t){return super.copy(e,t),this.fov=e.fov,this.zoom=e.zoom,this.near=e.near,this.far=e.far,this.focus=e.focus,this.aspect=e.aspect,this.view=e.view===null?null:Object.assign({},e.view),this.filmGauge=e.filmGauge,this.filmOffset=e.filmOffset,this}setFocalLength(e){let t=.5*this.getFilmHeight()/e;this.fov=Ku*2*Math.atan(t),this.updateProjectionMatrix()}getFocalLength(){let e=Math.tan(Pp*.5*this.fov);return .5*this.getFilmHeight()/e}getEffectiveFOV(){return Ku*2*Math.atan(Math.tan(Pp*.5*this.fov)/this.zoom)}getFilmWidth(){return this.filmGauge*Math.min(this.aspect,1)}getFilmHeight(){return this.filmGauge/Math.max(this.aspect,1)}getViewBounds(e,t,i){Rr.set(-1,-1,.5).applyMatrix4(this.projectionMatrixInverse),t.set(Rr.x,Rr.y).multiplyScalar(-e/Rr.z),Rr.set(1,1,.5).applyMatrix4(this.projectionMatrixInverse),i.set(Rr.x,Rr.y).multiplyScalar(-e/Rr.z)}getViewSize(e,t){return this.getViewBounds(e,Rx,Ix),t.subVectors(Ix,Rx)}setViewOffset(e,t,i,r,s,o){this.aspect=e/t,this.view===null&&(this.view={enabled:!0,fullWidth:1,fullHeight:1,offsetX:0,offsetY:0,width:1,height:1}),this.view.enabled=!0,this.view.fullWidth=e,this.view.fullHeight=t,this.view.offsetX=i,this.view.offsetY=r,this.view.width=s,this.view.height=o,this.updateProjectionMatrix()}clearViewOffset(){this.view!==null&&(this.view.enabled=!1),this.updateProjectionMatrix()}updateProjectionMatrix(){let e=this.near,t=e*Math.tan(Pp*.5*this.fov)/this.zoom,i=2*t,r=this.aspect*i,s=-.5*r,o=this.view;if(this.view!==null&&this.view.enabled){let l=o.fullWidth,c=o.fullHeight;s+=o.offsetX*r/l,t-=o.offsetY*i/c,r*=o.width/l,i*=o.height/c}let a=this.filmOffset;a!==0&&(s+=e*a/this.getFilmWidth()),this.projectionMatrix.makePerspective(s,s+r,t,t-i,e,this.far,this.coordinateSystem,this.reversedDepth),this.projectionMatrixInverse.copy(this.projectionMatrix).invert()}toJSON(e){let t=super.toJSON(e);return t.object.fov=this.fov,t.object.zoom=this.zoom,t.object.near=this.near,t.object.far=this.far,t.object.focus=this.focus,t.object.aspect=this.aspect,this.view!==null&&(t.object.view=Object.assign({},this.view)),t.object.filmGauge=this.filmGauge,t.object.filmOffset=this.filmOffset,t}};var el=class extends ja{constructor(e=-1,t=1,i=1,r=-1,s=.1,o=2e3){super(),this.isOrthographicCamera=!0,this.type="OrthographicCamera",this.zoom=1,this.view=null,this.left=e,this.right=t,this.top=i,this.bottom=r,this.near=s,this.far=o,this.updateProjectionMatrix()}copy(e,t){return super.copy(e,t),this.left=e.left,this.right=e.right,this.top=e.top,this.bottom=e.bottom,this.near=e.near,this.far=e.far,this.zoom=e.zoom,this.view=e.view===null?null:Object.assign({},e.view),this}setViewOffset(e,t,i,r,s,o){this.view===null&&(this.view={enabled:!0,fullWidth:1,fullHeight:1,offsetX:0,offsetY:0,width:1,height:1}),this.view.enabled=!0,this.view.fullWidth=e,this.view.fullHeight=t,this.view.offsetX=i,this.view.offsetY=r,this.view.width=s,this.view.height=o,this.updateProjectionMatrix()}clearViewOffset(){this.view!==null&&(this.view.enabled=!1),this.updateProjectionMatrix()}updateProjectionMatrix(){let e=(this.right-this.left)/(2*this.zoom),t=(this.top-this.bottom)/(2*this.zoom),i=(this.right+this.left)/2,r=(this.top+this.bottom)/2,s=i-e,o=i+e,a=r+t,l=r-t;if(this.view!==null&&this.view.enabled){let c=(this.right-this.left)/this.view.fullWidth/this.zoom,u=(this.top-this.bottom)/this.view.fullHeight/this.zoom;s+=c*this.view.offsetX,o=s+c*this.view.width,a-=u*this.view.offsetY,l=a-u*this.view.height}this.projectionMatrix.makeOrthographic(s,o,a,l,this.near,this.far,this.coordinateSystem,this.reversedDepth),this.projectionMatrixInverse.copy(this.projectionMatrix).invert()}toJSON(e){let t=super.toJSON(e);return t.object.zoom=this.zoom,t.object.left=this.left,t.object.right=this.right,t.object.top=this.top,t.object.bottom=this.bottom,t.object.near=this.near,t.object.far=this.far,this.view!==null&&(t.object.view=Object.assign({},this.view)),t}},rm=class extends pd{constructor(){super(new el(-5,5,5,-5,.5,500)),this.isDirectionalLightShadow=!0}},tl=class extends $a{constructor(e,t){super(e,t),this.isDirectionalLight=!0,this.type="DirectionalLight",this.position.copy(tn.DEFAULT_UP),this.updateMatrix(),this.target=new tn,this.shadow=new rm}dispose(){super.dispose(),this.shadow.dispose()}copy(e){return super.copy(e),this.target=e.target.clone(),this.shadow=e.shadow.clone(),this}toJSON(e){let t=super.toJSON(e);return t.object.shadow=this.shadow.toJSON(),t.object.target=this.target.uuid,t}};var yo=-90,_o=1,Ro=class extends tn{constructor(e,t,i){super(),this.type="CubeCamera",this.renderTarget=i,this.coordinateSystem=null,this.activeMipmapLevel=0;let r=new Rn(yo,_o,e,t);r.layers=this.layers,this.add(r);let s=new Rn(yo,_o,e,t);s.layers=this.layers,this.add(s);let o=new Rn(yo,_o,e,t);o.layers=this.layers,this.add(o);let a=new Rn(yo,_o,e,t);a.layers=this.layers,this.add(a);let l=new Rn(yo,_o,e,t);l.layers=this.layers,this.add(l);let c=new Rn(yo,_o,e,t);c.layers=this.layers,this.add(c)}updateCoordinateSystem(){let e=this.coordinateSystem,t=this.children.concat(),[i,r,s,o,a,l]=t;for(let c of t)this.remove(c);if(e===ii)i.up.set(0,1,0),i.lookAt(1,0,0),r.up.set(0,1,0),r.lookAt(-1,0,0),s.up.set(0,0,-1),s.lookAt(0,1,0),o.up.set(0,0,1),o.lookAt(0,-1,0),a.up.set(0,1,0),a.lookAt(0,0,1),l.up.set(0,1,0),l.lookAt(0,0,-1);else if(e===So)i.up.set(0,-1,0),i.lookAt(-1,0,0),r.up.set(0,-1,0),r.lookAt(1,0,0),s.up.set(0,0,1),s.lookAt(0,1,0),o.up.set(0,0,-1),o.lookAt(0,-1,0),a.up.set(0,-1,0),a.lookAt(0,0,1),l.up.set(0,-1,0),l.lookAt(0,0,-1);else throw new Error("THREE.CubeCamera.updateCoordinateSystem(): Invalid coordinate system: "+e);for(let c of t)this.add(c),c.updateMatrixWorld()}update(e,t){this.parent===null&&this.updateMatrixWorld();let{renderTarget:i,activeMipmapLevel:r}=this;this.coordinateSystem!==e.coordinateSystem&&(this.coordinateSystem=e.coordinateSystem,this.updateCoordinateSystem());let[s,o,a,l,c,u]=this.children,f=e.getRenderTarget(),h=e.getActiveCubeFace(),d=e.getActiveMipmapLevel(),p=e.xr.enabled;e.xr.enabled=!1;let _=i.texture.mipmapsAutoUpdate;i.texture.mipmapsAutoUpdate=!1;let m=!1;e.isWebGLRenderer===!0?m=e.state.buffers.depth.getReversed():m=e.reversedDepthBuffer,e.setRenderTarget(i,0,r),m&&e.autoClear===!1&&e.clearDepth(),e.render(t,s),e.setRenderTarget(i,1,r),m&&e.autoClear===!1&&e.clearDepth(),e.render(t,o),e.setRenderTarget(i,2,r),m&&e.autoClear===!1&&e.clearDepth(),e.render(t,a),e.setRenderTarget(i,3,r),m&&e.autoClear===!1&&e.clearDepth(),e.render(t,l),e.setRenderTarget(i,4,r),m&&e.autoClear===!1&&e.clearDepth(),e.render(t,c),i.texture.mipmapsAutoUpdate=_,e.setRenderTarget(i,5,r),m&&e.autoClear===!1&&e.clearDepth(),e.render(t,u),e.setRenderTarget(f,h,d),e.xr.enabled=p,i.texture.needsPMREMUpdate=!0}},md=class extends Rn{constructor(e=[]){super(),this.isArrayCamera=!0,this.isMultiViewCamera=!1,this.cameras=e,this.perCameraFrustumCulled=!1}};var Fm="\\[\\]\\.:\\/",QT=new RegExp("["+Fm+"]","g"),Dm="[^"+Fm+"]",jT="[^"+Fm.replace("\\.","")+"]",e1=/((?:WC+[\/:])*)/.source.replace("WC",Dm),t1=/(WCOD+)?/.source.replace("WCOD",jT),n1=/(?:\.(WC+)(?:\[(.+)\])?)?/.source.replace("WC",Dm),i1=/\.(WC+)(?:\[(.+)\])?/.source.replace("WC",Dm),r1=new RegExp("^"+e1+t1+n1+i1+"$"),s1=["material","materials","bones","map"],sm=class{constructor(e,t,i){let r=i||vt.parseTrackName(t);this._targetGroup=e,this._bindings=e.subscribe_(t,r)}getValue(e,t){this.bind();let i=this._targetGroup.nCachedObjects_,r=this._bindings[i];r!==void 0&&r.getValue(e,t)}setValue(e,t){let i=this._bindings;for(let r=this._targetGroup.nCachedObjects_,s=i.length;r!==s;++r)i[r].setValue(e,t)}bind(){let e=this._bindings;for(let t=this._targetGroup.nCachedObjects_,i=e.length;t!==i;++t)e[t].bind()}unbind(){let e=this._bindings;for(let t=this._targetGroup.nCachedObjects_,i=e.length;t!==i;++t)e[t].unbind()}},vt=class n{constructor(e,t,i){this.path=t,this.parsedPath=i||n.parseTrackName(t),this.node=n.findNode(e,this.parsedPath.nodeName),this.rootNode=e,this.getValue=this._getValue_unbound,this.setValue=this._setValue_unbound}static create(e,t,i){return e&&e.isAnimationObjectGroup?new n.Composite(e,t,i):new n(e,t,i)}static sanitizeNodeName(e){return e.replace(/\s/g,"_").replace(QT,"")}static parseTrackName(e){let t=r1.exec(e);if(t===null)throw new Error("THREE.PropertyBinding: Cannot parse trackName: "+e);let i={nodeName:t[2],objectName:t[3],objectIndex:t[4],propertyName:t[5],propertyIndex:t[6]},r=i.nodeName&&i.nodeName.lastIndexOf(".");if(r!==void 0&&r!==-1){let s=i.nodeName.substring(r+1);s1.indexOf(s)!==-1&&(i.nodeName=i.nodeName.substring(0,r),i.objectName=s)}if(i.propertyName===null||i.propertyName.length===0)throw new Error("THREE.PropertyBinding: can not parse propertyName from trackName: "+e);return i}static findNode(e,t){if(t===void 0||t===""||t==="."||t===-1||t===e.name||t===e.uuid)return e;if(e.skeleton){let i=e.skeleton.getBoneByName(t);if(i!==void 0)return i}if(e.children){let i=function(s){for(let o=0;o<s.length;o++){let a=s[o];if(a.name===t||a.uuid===t)return a;let l=i(a.children);if(l)return l}return null},r=i(e.children);if(r)return r}return null}_getValue_unavailable(){}_setValue_unavailable(){}_getValue_direct(e,t){e[t]=this.targetObject[this.propertyName]}_getValue_array(e,t){let i=this.resolvedProperty;for(let r=0,s=i.length;r!==s;++r)e[t++]=i[r]}_getValue_arrayElement(e,t){e[t]=this.resolvedProperty[this.propertyIndex]}_getValue_toArray(e,t){this.resolvedProperty.toArray(e,t)}_setValue_direct(e,t){this.targetObject[this.propertyName]=e[t]}_setValue_direct_setNeedsUpdate(e,t){this.targetObject[this.propertyName]=e[t],this.targetObject.needsUpdate=!0}_setValue_direct_setMatrixWorldNeedsUpdate(e,t){this.targetObject[this.propertyName]=e[t],this.targetObject.matrixWorldNeedsUpdate=!0}_setValue_array(e,t){let i=this.resolvedProperty;for(let r=0,s=i.length;r!==s;++r)i[r]=e[t++]}_setValue_array_setNeedsUpdate(e,t){let i=this.resolvedProperty;for(let r=0,s=i.length;r!==s;++r)i[r]=e[t++];this.targetObject.needsUpdate=!0}_setValue_array_setMatrixWorldNeedsUpdate(e,t){let i=this.resolvedProperty;for(let r=0,s=i.length;r!==s;++r)i[r]=e[t++];this.targetObject.matrixWorldNeedsUpdate=!0}_setValue_arrayElement(e,t){this.resolvedProperty[this.propertyIndex]=e[t]}_setValue_arrayElement_setNeedsUpdate(e,t){this.resolvedProperty[this.propertyIndex]=e[t],this.targetObject.needsUpdate=!0}_setValue_arrayElement_setMatrixWorldNeedsUpdate(e,t){this.resolvedProperty[this.propertyIndex]=e[t],this.targetObject.matrixWorldNeedsUpdate=!0}_setValue_fromArray(e,t){this.resolvedProperty.fromArray(e,t)}_setValue_fromArray_setNeedsUpdate(e,t){this.resolvedProperty.fromArray(e,t),this.targetObject.needsUpdate=!0}_setValue_fromArray_setMatrixWorldNeedsUpdate(e,t){this.resolvedProperty.fromArray(e,t),this.targetObject.matrixWorldNeedsUpdate=!0}_getValue_unbound(e,t){this.bind(),this.getValue(e,t)}_setValue_unbound(e,t){this.bind(),this.setValue(e,t)}bind(){let e=this.node,t=this.parsedPath,i=t.objectName,r=t.propertyName,s=t.propertyIndex;if(e||(e=n.findNode(this.rootNode,t.nodeName),this.node=e),this.getValue=this._getValue_unavailable,this.setValue=this._setValue_unavailable,!e){Pe("PropertyBinding: No target node found for track: "+this.path+".");return}if(i){let c=t.objectIndex;switch(i){case"materials":if(!e.material){Fe("PropertyBinding: Can not bind to material as node does not have a material.",this);return}if(!e.material.materials){Fe("PropertyBinding: Can not bind to material.materials as node.material does not have a materials array.",this);return}e=e.material.materials;break;case"bones":if(!e.skeleton){Fe("PropertyBinding: Can not bind to bones as node does not have a skeleton.",this);return}e=e.skeleton.bones;for(let u=0;u<e.length;u++)if(e[u].name===c){c=u;break}break;case"map":if("map"in e){e=e.map;break}if(!e.material){Fe("PropertyBinding: Can not bind to material as node does not have a material.",this);return}if(!e.material.map){Fe("PropertyBinding: Can not bind to material.map as node.material does not have a map.",this);return}e=e.material.map;break;default:if(e[i]===void 0){Fe("PropertyBinding: Can not bind to objectName of node undefined.",this);return}e=e[i]}if(c!==void 0){if(e[c]===void 0){Fe("PropertyBinding: Trying to bind to objectIndex of objectName, but is undefined.",this,e);return}e=e[c]}}let o=e[r];if(o===void 0){let c=t.nodeName;Fe("PropertyBinding: Trying to update property for track: "+c+"."+r+" but it wasn't found.",e);return}let a=this.Versioning.None;this.targetObject=e,e.isMaterial===!0?a=this.Versioning.NeedsUpdate:e.isObject3D===!0&&(a=this.Versioning.MatrixWorldNeedsUpdate);let l=this.BindingType.Direct;if(s!==void 0){if(r==="morphTargetInfluences"){if(!e.geometry){Fe("PropertyBinding: Can not bind to morphTargetInfluences because node does not have a geometry.",this);return}if(!e.geometry.morphAttributes){Fe("PropertyBinding: Can not bind to morphTargetInfluences because node does not have a geometry.morphAttributes.",this);return}e.morphTargetDictionary[s]!==void 0&&(s=e.morphTargetDictionary[s])}l=this.BindingType.ArrayElement,this.resolvedProperty=o,this.propertyIndex=s}else o.fromArray!==void 0&&o.toArray!==void 0?(l=this.BindingType.HasFromToArray,this.resolvedProperty=o):Array.isArray(o)?(l=this.BindingType.EntireArray,this.resolvedProperty=o):this.propertyName=r;this.getValue=this.GetterByBindingType[l],this.setValue=this.SetterByBindingTypeAndVersioning[l][a]}unbind(){this.node=null,this.getValue=this._getValue_unbound,this.setValue=this._setValue_unbound}};vt.Composite=sm;vt.prototype.BindingType={Direct:0,EntireArray:1,ArrayElement:2,HasFromToArray:3};vt.prototype.Versioning={None:0,NeedsUpdate:1,MatrixWorldNeedsUpdate:2};vt.prototype.GetterByBindingType=[vt.prototype._getValue_direct,vt.prototype._getValue_array,vt.prototype._getValue_arrayElement,vt.prototype._getValue_toArray];vt.prototype.SetterByBindingTypeAndVersioning=[[vt.prototype._setValue_direct,vt.prototype._setValue_direct_setNeedsUpdate,vt.prototype._setValue_direct_setMatrixWorldNeedsUpdate],[vt.prototype._setValue_array,vt.prototype._setValue_array_setNeedsUpdate,vt.prototype._setValue_array_setMatrixWorldNeedsUpdate],[vt.prototype._setValue_arrayElement,vt.prototype._setValue_arrayElement_setNeedsUpdate,vt.prototype._setValue_arrayElement_setMatrixWorldNeedsUpdate],[vt.prototype._setValue_fromArray,vt.prototype._setValue_fromArray_setNeedsUpdate,vt.prototype._setValue_fromArray_setMatrixWorldNeedsUpdate]];var Iz=new Float32Array(1);var om=class{static{this.prototype.isMatrix2=!0}constructor(e,t,i,r){this.elements=[1,0,0,1],e!==void 0&&this.set(e,t,i,r)}identity(){return this.set(1,0,0,1),this}fromArray(e,t=0){for(let i=0;i<4;i++)this.elements[i]=e[i+t];return this}set(e,t,i,r){let s=this.elements;return s[0]=e,s[2]=t,s[1]=i,s[3]=r,this}};function Um(n,e,t,i){let r=o1(i);switch(t){case Am:return n*e;case Md:return n*e/r.components*r.byteLength;case Ed:return n*e/r.components*r.byteLength;case Or:return n*e*2/r.components*r.byteLength;case Ad:return n*e*2/r.components*r.byteLength;case wm:return n*e*3/r.components*r.byteLength;case xi:return n*e*4/r.components*r.byteLength;case wd:return n*e*4/r.components*r.byteLength;case rl:case sl:return Math.floor((n+3)/4)*Math.floor((e+3)/4)*8;case ol:case al:return Math.floor((n+3)/4)*Math.floor((e+3)/4)*16;case Rd:case Cd:return Math.max(n,16)*Math.max(e,8)/4;case Td:case Id:return Math.max(n,8)*Math.max(e,8)/2;case Nd:case Pd:case Fd:case Dd:return Math.floor((n+3)/4)*Math.floor((e+3)/4)*8;case Ld:case ll:case Ud:return Math.floor((n+3)/4)*Math.floor((e+3)/4)*16;case Bd:return Math.floor((n+3)/4)*Math.floor((e+3)/4)*16;case Od:return Math.floor((n+4)/5)*Math.floor((e+3)/4)*16;case kd:return Math.floor((n+4)/5)*Math.floor((e+4)/5)*16;case Gd:return Math.floor((n+5)/6)*Math.floor((e+4)/5)*16;case Vd:return Math.floor((n+5)/6)*Math.floor((e+5)/6)*16;case zd:return Math.floor((n+7)/8)*Math.floor((e+4)/5)*16;case Wd:return Math.floor((n+7)/8)*Math.floor((e+5)/6)*16;case Hd:return Math.floor((n+7)/8)*Math.floor((e+7)/8)*16;case Xd:return Math.floor((n+9)/10)*Math.floor((e+4)/5)*16;case Yd:return Math.floor((n+9)/10)*Math.floor((e+5)/6)*16;case Zd:return Math.floor((n+9)/10)*Math.floor((e+7)/8)*16;case Kd:return Math.floor((n+9)/10)*Math.floor((e+9)/10)*16;case Jd:return Math.floor((n+11)/12)*Math.floor((e+9)/10)*16;case qd:return Math.floor((n+11)/12)*Math.floor((e+11)/12)*16;case $d:case Qd:case jd:return Math.ceil(n/4)*Math.ceil(e/4)*16;case eh:case th:return Math.ceil(n/4)*Math.ceil(e/4)*8;case cl:case nh:return Math.ceil(n/4)*Math.ceil(e/4)*16}throw new Error(`Unable to determine texture byte length for ${t} format.`)}function o1(n){switch(n){case Bn:case bm:return{byteLength:1,components:1};case Po:case Sm:case _i:return{byteLength:2,components:1};case bd:case Sd:return{byteLength:2,components:4};case yi:case xd:case ri:return{byteLength:4,components:1};case Mm:case Em:return{byteLength:4,components:3}}throw new Error(`THREE.TextureUtils: Unknown texture type ${n}.`)}typeof __THREE_DEVTOOLS__<"u"&&__THREE_DEVTOOLS__.dispatchEvent(new CustomEvent("register",{detail:{revision:"187"}}));typeof window<"u"&&(window.__THREE__?Pe("WARNING: Multiple instances of Three.js being imported."):window.__THREE__="187");function kb(){let n=null,e=!1,t=null,i=null;function r(s,o){i=n.requestAnimationFrame(r),t(s,o)}return{start:function(){e!==!0&&t!==null&&n!==null&&(i=n.requestAnimationFrame(r),e=!0)},stop:function(){n!==null&&n.cancelAnimationFrame(i),e=!1},setAnimationLoop:function(s){t=s},setContext:function(s){n=s}}}function p1(n){let e=new WeakMap;function t(a,l){let c=a.array,u=a.usage,f=c.byteLength,h=n.createBuffer();n.bindBuffer(l,h),n.bufferData(l,c,u),a.onUploadCallback();let d;if(c instanceof Float32Array)d=n.FLOAT;else if(typeof Float16Array<"u"&&c instanceof Float16Array)d=n.HALF_FLOAT;else if(c instanceof Uint16Array)a.isFloat16BufferAttribute?d=n.HALF_FLOAT:d=n.UNSIGNED_SHORT;else if(c instanceof Int16Array)d=n.SHORT;else if(c instanceof Uint32Array)d=n.UNSIGNED_INT;else if(c instanceof Int32Array)d=n.INT;else if(c instanceof Int8Array)d=n.BYTE;else if(c instanceof Uint8Array)d=n.UNSIGNED_BYTE;else if(c instanceof Uint8ClampedArray)d=n.UNSIGNED_BYTE;else throw new Error("THREE.WebGLAttributes: Unsupported buffer data format: "+c);return{buffer:h,type:d,bytesPerElement:c.BYTES_PER_ELEMENT,version:a.version,size:f}}function i(a,l,c){let u=l.array,f=l.updateRanges;if(n.bindBuffer(c,a),f.length===0)n.bufferSubData(c,0,u);else{f.sort((d,p)=>d.start-p.start);let h=0;for(let d=1;d<f.length;d++){let p=f[h],_=f[d];_.start<=p.start+p.count+1?p.count=Math.max(p.count,_.start+_.count-p.start):(++h,f[h]=_)}f.length=h+1;for(let d=0,p=f.length;d<p;d++){let _=f[d];n.bufferSubData(c,_.start*u.BYTES_PER_ELEMENT,u,_.start,_.count)}l.clearUpdateRanges()}l.onUploadCallback()}function r(a){return a.isInterleavedBufferAttribute&&(a=a.data),e.get(a)}function s(a){a.isInterleavedBufferAttribute&&(a=a.data);let l=e.get(a);l&&(n.deleteBuffer(l.buffer),e.delete(a))}function o(a,l){if(a.isInterleavedBufferAttribute&&(a=a.data),a.isGLBufferAttribute){let u=e.get(a);(!u||u.version<a.version)&&e.set(a,{buffer:a.buffer,type:a.type,bytesPerElement:a.elementSize,version:a.version});return}let c=e.get(a);if(c===void 0)e.set(a,t(a,l));else if(c.version<a.version){if(c.size!==a.array.byteLength)throw new Error("THREE.WebGLAttributes: The size of the buffer attribute's array buffer does not match the original size. Resizing buffer attributes is not supported.");i(c.buffer,a,l),c.version=a.version}}return{get:r,remove:s,update:o}}var m1=`#ifdef USE_ALPHAHASH
	if ( diffuseColor.a < getAlphaHashThreshold( vPosition ) ) discard;
#endif`,g1=`#ifdef USE_ALPHAHASH
	const float ALPHA_HASH_SCALE = 0.05;
	float hash2D( vec2 value ) {
		return fract( 1.0e4 * sin( 17.0 * value.x + 0.1 * value.y ) * ( 0.1 + abs( sin( 13.0 * value.y + value.x ) ) ) );
	}
	float hash3D( vec3 value ) {
		return hash2D( vec2( hash2D( value.xy ), value.z ) );
	}
	float getAlphaHashThreshold( vec3 position ) {
		float maxDeriv = max(
			length( dFdx( position.xyz ) ),
			length( dFdy( position.xyz ) )
		);
		float pixScale = 1.0 / ( ALPHA_HASH_SCALE * maxDeriv );
		vec2 pixScales = vec2(
			exp2( floor( log2( pixScale ) ) ),
			exp2( ceil( log2( pixScale ) ) )
		);
		vec2 alpha = vec2(
			hash3D( floor( pixScales.x * position.xyz ) ),
			hash3D( floor( pixScales.y * position.xyz ) )
		);
		float lerpFactor = fract( log2( pixScale ) );
		float x = ( 1.0 - lerpFactor ) * alpha.x + lerpFactor * alpha.y;
		float a = min( lerpFactor, 1.0 - lerpFactor );
		vec3 cases = vec3(
			x * x / ( 2.0 * a * ( 1.0 - a ) ),
			( x - 0.5 * a ) / ( 1.0 - a ),
			1.0 - ( ( 1.0 - x ) * ( 1.0 - x ) / ( 2.0 * a * ( 1.0 - a ) ) )
		);
		float threshold = ( x < ( 1.0 - a ) )
			? ( ( x < a ) ? cases.x : cases.y )
			: cases.z;
		return clamp( threshold , 1.0e-6, 1.0 );
	}
#endif`,v1=`#ifdef USE_ALPHAMAP
	diffuseColor.a *= texture2D( alphaMap, vAlphaMapUv ).g;
#endif`,y1=`#ifdef USE_ALPHAMAP
	uniform sampler2D alphaMap;
#endif`,_1=`#ifdef USE_ALPHATEST
	#ifdef ALPHA_TO_COVERAGE
	diffuseColor.a = smoothstep( alphaTest, alphaTest + fwidth( diffuseColor.a ), diffuseColor.a );
	if ( diffuseColor.a == 0.0 ) discard;
	#else
	if ( diffuseColor.a < alphaTest ) discard;
	#endif
#endif`,x1=`#ifdef USE_ALPHATEST
	uniform float alphaTest;
#endif`,b1=`#ifdef USE_AOMAP
	float ambientOcclusion = ( texture2D( aoMap, vAoMapUv ).r - 1.0 ) * aoMapIntensity + 1.0;
	reflectedLight.indirectDiffuse *= ambientOcclusion;
	#if defined( USE_CLEARCOAT ) 
		clearcoatSpecularIndirect *= ambientOcclusion;
	#endif
	#if defined( USE_SHEEN ) 
		sheenSpecularIndirect *= ambientOcclusion;
	#endif
	#if defined( USE_ENVMAP ) && defined( STANDARD )
		float dotNV = saturate( dot( geometryNormal, geometryViewDir ) );
		reflectedLight.indirectSpecular *= computeSpecularOcclusion( dotNV, ambientOcclusion, material.roughness );
	#endif
#endif`,S1=`#ifdef USE_AOMAP
	uniform sampler2D aoMap;
	uniform float aoMapIntensity;
#endif`,M1=`#ifdef USE_BATCHING
	#if ! defined( GL_ANGLE_multi_draw )
	#define gl_DrawID _gl_DrawID
	uniform int _gl_DrawID;
	#endif
	uniform highp sampler2D batchingTexture;
	uniform highp usampler2D batchingIdTexture;
	mat4 getBatchingMatrix( const in float i ) {
		int size = textureSize( batchingTexture, 0 ).x;
		int j = int( i ) * 4;
		int x = j % size;
		int y = j / size;
		vec4 v1 = texelFetch( batchingTexture, ivec2( x, y ), 0 );
		vec4 v2 = texelFetch( batchingTexture, ivec2( x + 1, y ), 0 );
		vec4 v3 = texelFetch( batchingTexture, ivec2( x + 2, y ), 0 );
		vec4 v4 = texelFetch( batchingTexture, ivec2( x + 3, y ), 0 );
		return mat4( v1, v2, v3, v4 );
	}
	float getIndirectIndex( const in int i ) {
		int size = textureSize( batchingIdTexture, 0 ).x;
		int x = i % size;
		int y = i / size;
		return float( texelFetch( batchingIdTexture, ivec2( x, y ), 0 ).r );
	}
#endif
#ifdef USE_BATCHING_COLOR
	uniform sampler2D batchingColorTexture;
	vec4 getBatchingColor( const in float i ) {
		int size = textureSize( batchingColorTexture, 0 ).x;
		int j = int( i );
		int x = j % size;
		int y = j / size;
		return texelFetch( batchingColorTexture, ivec2( x, y ), 0 );
	}
#endif`,E1=`#ifdef USE_BATCHING
	mat4 batchingMatrix = getBatchingMatrix( getIndirectIndex( gl_DrawID ) );
#endif`,A1=`vec3 transformed = vec3( position );
#ifdef USE_ALPHAHASH
	vPosition = vec3( position );
#endif`,w1=`vec3 objectNormal = vec3( normal );
#ifdef USE_TANGENT
	vec3 objectTangent = vec3( tangent.xyz );
#endif`,T1=`float G_BlinnPhong_Implicit( ) {
	return 0.25;
}
float D_BlinnPhong( const in float shininess, const in float dotNH ) {
	return RECIPROCAL_PI * ( shininess * 0.5 + 1.0 ) * pow( dotNH, shininess );
}
vec3 BRDF_BlinnPhong( const in vec3 lightDir, const in vec3 viewDir, const in vec3 normal, const in vec3 specularColor, const in float shininess ) {
	vec3 halfDir = normalize( lightDir + viewDir );
	float dotNH = saturate( dot( normal, halfDir ) );
	float dotVH = saturate( dot( viewDir, halfDir ) );
	vec3 F = F_Schlick( specularColor, 1.0, dotVH );
	float G = G_BlinnPhong_Implicit( );
	float D = D_BlinnPhong( shininess, dotNH );
	return F * ( G * D );
} // validated`,R1=`#ifdef USE_IRIDESCENCE
	const mat3 XYZ_TO_REC709 = mat3(
		 3.2404542, -0.9692660,  0.0556434,
		-1.5371385,  1.8760108, -0.2040259,
		-0.4985314,  0.0415560,  1.0572252
	);
	vec3 Fresnel0ToIor( vec3 fresnel0 ) {
		vec3 sqrtF0 = sqrt( fresnel0 );
		return ( vec3( 1.0 ) + sqrtF0 ) / ( vec3( 1.0 ) - sqrtF0 );
	}
	vec3 IorToFresnel0( vec3 transmittedIor, float incidentIor ) {
		return pow2( ( transmittedIor - vec3( incidentIor ) ) / ( transmittedIor + vec3( incidentIor ) ) );
	}
	float IorToFresnel0( float transmittedIor, float incidentIor ) {
		return pow2( ( transmittedIor - incidentIor ) / ( transmittedIor + incidentIor ));
	}
	vec3 evalSensitivity( float OPD, vec3 shift ) {
		float phase = 2.0 * PI * OPD * 1.0e-9;
		vec3 val = vec3( 5.4856e-13, 4.4201e-13, 5.2481e-13 );
		vec3 pos = vec3( 1.6810e+06, 1.7953e+06, 2.2084e+06 );
		vec3 var = vec3( 4.3278e+09, 9.3046e+09, 6.6121e+09 );
		vec3 xyz = val * sqrt( 2.0 * PI * var ) * cos( pos * phase + shift ) * exp( - pow2( phase ) * var );
		xyz.x += 9.7470e-14 * sqrt( 2.0 * PI * 4.5282e+09 ) * cos( 2.2399e+06 * phase + shift[ 0 ] ) * exp( - 4.5282e+09 * pow2( phase ) );
		xyz /= 1.0685e-7;
		vec3 rgb = XYZ_TO_REC709 * xyz;
		return rgb;
	}
	vec3 evalIridescence( float outsideIOR, float eta2, float cosTheta1, float thinFilmThickness, vec3 baseF0 ) {
		vec3 I;
		float iridescenceIOR = mix( outsideIOR, eta2, smoothstep( 0.0, 0.03, thinFilmThickness ) );
		float sinTheta2Sq = pow2( outsideIOR / iridescenceIOR ) * ( 1.0 - pow2( cosTheta1 ) );
		float cosTheta2Sq = 1.0 - sinTheta2Sq;
		if ( cosTheta2Sq < 0.0 ) {
			return vec3( 1.0 );
		}
		float cosTheta2 = sqrt( cosTheta2Sq );
		float R0 = IorToFresnel0( iridescenceIOR, outsideIOR );
		float R12 = F_Schlick( R0, 1.0, cosTheta1 );
		float T121 = 1.0 - R12;
		float phi12 = 0.0;
		if ( iridescenceIOR < outsideIOR ) phi12 = PI;
		float phi21 = PI - phi12;
		vec3 baseIOR = Fresnel0ToIor( clamp( baseF0, 0.0, 0.9999 ) );		vec3 R1 = IorToFresnel0( baseIOR, iridescenceIOR );
		vec3 R23 = F_Schlick( R1, 1.0, cosTheta2 );
		vec3 phi23 = vec3( 0.0 );
		if ( baseIOR[ 0 ] < iridescenceIOR ) phi23[ 0 ] = PI;
		if ( baseIOR[ 1 ] < iridescenceIOR ) phi23[ 1 ] = PI;
		if ( baseIOR[ 2 ] < iridescenceIOR ) phi23[ 2 ] = PI;
		float OPD = 2.0 * iridescenceIOR * thinFilmThickness * cosTheta2;
		vec3 phi = vec3( phi21 ) + phi23;
		vec3 R123 = clamp( R12 * R23, 1e-5, 0.9999 );
		vec3 r123 = sqrt( R123 );
		vec3 Rs = pow2( T121 ) * R23 / ( vec3( 1.0 ) - R123 );
		vec3 C0 = R12 + Rs;
		I = C0;
		vec3 Cm = Rs - T121;
		for ( int m = 1; m <= 2; ++ m ) {
			Cm *= r123;
			vec3 Sm = 2.0 * evalSensitivity( float( m ) * OPD, float( m ) * phi );
			I += Cm * Sm;
		}
		return max( I, vec3( 0.0 ) );
	}
#endif`,I1=`#ifdef USE_BUMPMAP
	uniform sampler2D bumpMap;
	uniform float bumpScale;
	vec2 dHdxy_fwd() {
		vec2 dSTdx = dFdx( vBumpMapUv );
		vec2 dSTdy = dFdy( vBumpMapUv );
		float Hll = bumpScale * texture2D( bumpMap, vBumpMapUv ).x;
		float dBx = bumpScale * texture2D( bumpMap, vBumpMapUv + dSTdx ).x - Hll;
		float dBy = bumpScale * texture2D( bumpMap, vBumpMapUv + dSTdy ).x - Hll;
		return vec2( dBx, dBy );
	}
	vec3 perturbNormalArb( vec3 surf_pos, vec3 surf_norm, vec2 dHdxy, float faceDirection ) {
		vec3 vSigmaX = normalize( dFdx( surf_pos.xyz ) );
		vec3 vSigmaY = normalize( dFdy( surf_pos.xyz ) );
		vec3 vN = surf_norm;
		vec3 R1 = cross( vSigmaY, vN );
		vec3 R2 = cross( vN, vSigmaX );
		float fDet = dot( vSigmaX, R1 ) * faceDirection;
		vec3 vGrad = sign( fDet ) * ( dHdxy.x * R1 + dHdxy.y * R2 );
		return normalize( abs( fDet ) * surf_norm - vGrad );
	}
#endif`,C1=`#if NUM_CLIPPING_PLANES > 0
	vec4 plane;
	#ifdef ALPHA_TO_COVERAGE
		float distanceToPlane, distanceGradient;
		float clipOpacity = 1.0;
		#pragma unroll_loop_start
		for ( int i = 0; i < UNION_CLIPPING_PLANES; i ++ ) {
			plane = clippingPlanes[ i ];
			distanceToPlane = - dot( vClipPosition, plane.xyz ) + plane.w;
			distanceGradient = fwidth( distanceToPlane ) / 2.0;
			clipOpacity *= smoothstep( - distanceGradient, distanceGradient, distanceToPlane );
			if ( clipOpacity == 0.0 ) discard;
		}
		#pragma unroll_loop_end
		#if UNION_CLIPPING_PLANES < NUM_CLIPPING_PLANES
			float unionClipOpacity = 1.0;
			#pragma unroll_loop_start
			for ( int i = UNION_CLIPPING_PLANES; i < NUM_CLIPPING_PLANES; i ++ ) {
				plane = clippingPlanes[ i ];
				distanceToPlane = - dot( vClipPosition, plane.xyz ) + plane.w;
				distanceGradient = fwidth( distanceToPlane ) / 2.0;
				unionClipOpacity *= 1.0 - smoothstep( - distanceGradient, distanceGradient, distanceToPlane );
			}
			#pragma unroll_loop_end
			clipOpacity *= 1.0 - unionClipOpacity;
		#endif
		diffuseColor.a *= clipOpacity;
		if ( diffuseColor.a == 0.0 ) discard;
	#else
		#pragma unroll_loop_start
		for ( int i = 0; i < UNION_CLIPPING_PLANES; i ++ ) {
			plane = clippingPlanes[ i ];
			if ( dot( vClipPosition, plane.xyz ) > plane.w ) discard;
		}
		#pragma unroll_loop_end
		#if UNION_CLIPPING_PLANES < NUM_CLIPPING_PLANES
			bool clipped = true;
			#pragma unroll_loop_start
			for ( int i = UNION_CLIPPING_PLANES; i < NUM_CLIPPING_PLANES; i ++ ) {
				plane = clippingPlanes[ i ];
				clipped = ( dot( vClipPosition, plane.xyz ) > plane.w ) && clipped;
			}
			#pragma unroll_loop_end
			if ( clipped ) discard;
		#endif
	#endif
#endif`,N1=`#if NUM_CLIPPING_PLANES > 0
	varying vec3 vClipPosition;
	uniform vec4 clippingPlanes[ NUM_CLIPPING_PLANES ];
#endif`,P1=`#if NUM_CLIPPING_PLANES > 0
	varying vec3 vClipPosition;
#endif`,L1=`#if NUM_CLIPPING_PLANES > 0
	vClipPosition = - mvPosition.xyz;
#endif`,F1=`#if defined( USE_COLOR ) || defined( USE_COLOR_ALPHA )
	diffuseColor *= vColor;
#endif`,D1=`#if defined( USE_COLOR ) || defined( USE_COLOR_ALPHA )
	varying vec4 vColor;
#endif`,U1=`#if defined( USE_COLOR ) || defined( USE_COLOR_ALPHA ) || defined( USE_INSTANCING_COLOR ) || defined( USE_BATCHING_COLOR )
	varying vec4 vColor;
#endif`,B1=`#if defined( USE_COLOR ) || defined( USE_COLOR_ALPHA ) || defined( USE_INSTANCING_COLOR ) || defined( USE_BATCHING_COLOR )
	vColor = vec4( 1.0 );
#endif
#ifdef USE_COLOR_ALPHA
	vColor *= color;
#elif defined( USE_COLOR )
	vColor.rgb *= color;
#endif
#ifdef USE_INSTANCING_COLOR
	vColor.rgb *= instanceColor.rgb;
#endif
#ifdef USE_BATCHING_COLOR
	vColor *= getBatchingColor( getIndirectIndex( gl_DrawID ) );
#endif`,O1=`#define PI 3.141592653589793
#define PI2 6.283185307179586
#define PI_HALF 1.5707963267948966
#define RECIPROCAL_PI 0.3183098861837907
#define RECIPROCAL_PI2 0.15915494309189535
#define EPSILON 1e-6
#ifndef saturate
#define saturate( a ) clamp( a, 0.0, 1.0 )
#endif
#define whiteComplement( a ) ( 1.0 - saturate( a ) )
float pow2( const in float x ) { return x*x; }
vec3 pow2( const in vec3 x ) { return x*x; }
float pow3( const in float x ) { return x*x*x; }
float pow4( const in float x ) { float x2 = x*x; return x2*x2; }
float max3( const in vec3 v ) { return max( max( v.x, v.y ), v.z ); }
float average( const in vec3 v ) { return dot( v, vec3( 0.3333333 ) ); }
highp float rand( const in vec2 uv ) {
	const highp float a = 12.9898, b = 78.233, c = 43758.5453;
	highp float dt = dot( uv.xy, vec2( a,b ) ), sn = mod( dt, PI );
	return fract( sin( sn ) * c );
}
#ifdef HIGH_PRECISION
	float precisionSafeLength( vec3 v ) { return length( v ); }
#else
	float precisionSafeLength( vec3 v ) {
		float maxComponent = max3( abs( v ) );
		return length( v / maxComponent ) * maxComponent;
	}
#endif
struct IncidentLight {
	vec3 color;
	vec3 direction;
	bool visible;
};
struct ReflectedLight {
	vec3 directDiffuse;
	vec3 directSpecular;
	vec3 indirectDiffuse;
	vec3 indirectSpecular;
};
#ifdef USE_ALPHAHASH
	varying vec3 vPosition;
#endif
vec3 transformDirection( in vec3 dir, in mat4 matrix ) {
	return normalize( ( matrix * vec4( dir, 0.0 ) ).xyz );
}
#define inverseTransformDirection transformDirectionByInverseViewMatrix
vec3 transformNormalByInverseViewMatrix( in vec3 normal, in mat4 viewMatrix ) {
	return normalize( ( vec4( normal, 0.0 ) * viewMatrix ).xyz );
}
vec3 transformDirectionByInverseViewMatrix( in vec3 dir, in mat4 viewMatrix ) {
	return normalize( ( vec4( dir, 0.0 ) * viewMatrix ).xyz );
}
bool isPerspectiveMatrix( mat4 m ) {
	return m[ 2 ][ 3 ] == - 1.0;
}
vec2 equirectUv( in vec3 dir ) {
	float u = atan( dir.z, dir.x ) * RECIPROCAL_PI2 + 0.5;
	float v = asin( clamp( dir.y, - 1.0, 1.0 ) ) * RECIPROCAL_PI + 0.5;
	return vec2( u, v );
}
vec3 BRDF_Lambert( const in vec3 diffuseColor ) {
	return RECIPROCAL_PI * diffuseColor;
}
vec3 F_Schlick( const in vec3 f0, const in float f90, const in float dotVH ) {
	float fresnel = exp2( ( - 5.55473 * dotVH - 6.98316 ) * dotVH );
	return f0 * ( 1.0 - fresnel ) + ( f90 * fresnel );
}
float F_Schlick( const in float f0, const in float f90, const in float dotVH ) {
	float fresnel = exp2( ( - 5.55473 * dotVH - 6.98316 ) * dotVH );
	return f0 * ( 1.0 - fresnel ) + ( f90 * fresnel );
} // validated`,k1=`vec3 transformedNormal = objectNormal;
#ifdef USE_TANGENT
	vec3 transformedTangent = objectTangent;
#endif
#ifdef USE_BATCHING
	mat3 bm = mat3( batchingMatrix );
	transformedNormal /= vec3( dot( bm[ 0 ], bm[ 0 ] ), dot( bm[ 1 ], bm[ 1 ] ), dot( bm[ 2 ], bm[ 2 ] ) );
	transformedNormal = bm * transformedNormal;
	#ifdef USE_TANGENT
		transformedTangent = bm * transformedTangent;
	#endif
#endif
#ifdef USE_INSTANCING
	mat3 im = mat3( instanceMatrix );
	transformedNormal /= vec3( dot( im[ 0 ], im[ 0 ] ), dot( im[ 1 ], im[ 1 ] ), dot( im[ 2 ], im[ 2 ] ) );
	transformedNormal = im * transformedNormal;
	#ifdef USE_TANGENT
		transformedTangent = im * transformedTangent;
	#endif
#endif
transformedNormal = normalMatrix * transformedNormal;
#ifdef FLIP_SIDED
	transformedNormal = - transformedNormal;
#endif
#ifdef USE_TANGENT
	transformedTangent = ( modelViewMatrix * vec4( transformedTangent, 0.0 ) ).xyz;
#endif`,G1=`#ifdef USE_DISPLACEMENTMAP
	uniform sampler2D displacementMap;
	uniform float displacementScale;
	uniform float displacementBias;
#endif`,V1=`#ifdef USE_DISPLACEMENTMAP
	transformed += normalize( objectNormal ) * ( texture2D( displacementMap, vDisplacementMapUv ).x * displacementScale + displacementBias );
#endif`,z1=`#ifdef USE_EMISSIVEMAP
	vec4 emissiveColor = texture2D( emissiveMap, vEmissiveMapUv );
	#ifdef DECODE_VIDEO_TEXTURE_EMISSIVE
		emissiveColor = sRGBTransferEOTF( emissiveColor );
	#endif
	totalEmissiveRadiance *= emissiveColor.rgb;
#endif`,W1=`#ifdef USE_EMISSIVEMAP
	uniform sampler2D emissiveMap;
#endif`,H1="gl_FragColor = linearToOutputTexel( gl_FragColor );",X1=`vec4 LinearTransferOETF( in vec4 value ) {
	return value;
}
vec4 sRGBTransferEOTF( in vec4 value ) {
	return vec4( mix( pow( value.rgb * 0.9478672986 + vec3( 0.0521327014 ), vec3( 2.4 ) ), value.rgb * 0.0773993808, vec3( lessThanEqual( value.rgb, vec3( 0.04045 ) ) ) ), value.a );
}
vec4 sRGBTransferOETF( in vec4 value ) {
	return vec4( mix( pow( value.rgb, vec3( 0.41666 ) ) * 1.055 - vec3( 0.055 ), value.rgb * 12.92, vec3( lessThanEqual( value.rgb, vec3( 0.0031308 ) ) ) ), value.a );
}`,Y1=`#ifdef USE_ENVMAP
	#ifdef ENV_WORLDPOS
		vec3 cameraToFrag;
		if ( isOrthographic ) {
			cameraToFrag = normalize( vec3( - viewMatrix[ 0 ][ 2 ], - viewMatrix[ 1 ][ 2 ], - viewMatrix[ 2 ][ 2 ] ) );
		} else {
			cameraToFrag = normalize( vWorldPosition - cameraPosition );
		}
		vec3 worldNormal = transformNormalByInverseViewMatrix( normal, viewMatrix );
		#ifdef ENVMAP_MODE_REFLECTION
			vec3 reflectVec = reflect( cameraToFrag, worldNormal );
		#else
			vec3 reflectVec = refract( cameraToFrag, worldNormal, refractionRatio );
		#endif
	#else
		vec3 reflectVec = vReflect;
	#endif
	#ifdef ENVMAP_TYPE_CUBE
		vec4 envColor = textureCube( envMap, envMapRotation * reflectVec );
		#ifdef ENVMAP_BLENDING_MULTIPLY
			outgoingLight = mix( outgoingLight, outgoingLight * envColor.xyz, specularStrength * reflectivity );
		#elif defined( ENVMAP_BLENDING_MIX )
			outgoingLight = mix( outgoingLight, envColor.xyz, specularStrength * reflectivity );
		#elif defined( ENVMAP_BLENDING_ADD )
			outgoingLight += envColor.xyz * specularStrength * reflectivity;
		#endif
	#endif
#endif`,Z1=`#ifdef USE_ENVMAP
	uniform float envMapIntensity;
	uniform mat3 envMapRotation;
	uniform samplerCube envMap;
	#ifdef ENVMAP_TYPE_PMREM
		float roughnessToMip( const in float roughness ) {
			float r = clamp( roughness, 0.0, 1.0 );
			return ENVMAP_MAX_LOD * r * ( 2.0 - r );
		}
	#endif
#endif`,K1=`#ifdef USE_ENVMAP
	uniform float reflectivity;
	#if defined( USE_BUMPMAP ) || defined( USE_NORMALMAP ) || defined( PHONG ) || defined( LAMBERT )
		#define ENV_WORLDPOS
	#endif
	#ifdef ENV_WORLDPOS
		varying vec3 vWorldPosition;
		uniform float refractionRatio;
	#else
		varying vec3 vReflect;
	#endif
#endif`,J1=`#ifdef USE_ENVMAP
	#if defined( USE_BUMPMAP ) || defined( USE_NORMALMAP ) || defined( PHONG ) || defined( LAMBERT )
		#define ENV_WORLDPOS
	#endif
	#ifdef ENV_WORLDPOS
		
		varying vec3 vWorldPosition;
	#else
		varying vec3 vReflect;
		uniform float refractionRatio;
	#endif
#endif`,q1=`#ifdef USE_ENVMAP
	#ifdef ENV_WORLDPOS
		vWorldPosition = worldPosition.xyz;
	#else
		vec3 cameraToVertex;
		if ( isOrthographic ) {
			cameraToVertex = normalize( vec3( - viewMatrix[ 0 ][ 2 ], - viewMatrix[ 1 ][ 2 ], - viewMatrix[ 2 ][ 2 ] ) );
		} else {
			cameraToVertex = normalize( worldPosition.xyz - cameraPosition );
		}
		vec3 worldNormal = transformNormalByInverseViewMatrix( transformedNormal, viewMatrix );
		#ifdef ENVMAP_MODE_REFLECTION
			vReflect = reflect( cameraToVertex, worldNormal );
		#else
			vReflect = refract( cameraToVertex, worldNormal, refractionRatio );
		#endif
	#endif
#endif`,$1=`#ifdef USE_FOG
	vFogDepth = - mvPosition.z;
#endif`,Q1=`#ifdef USE_FOG
	varying float vFogDepth;
#endif`,j1=`#ifdef USE_FOG
	#ifdef FOG_EXP2
		float fogFactor = 1.0 - exp( - fogDensity * fogDensity * vFogDepth * vFogDepth );
	#else
		float fogFactor = smoothstep( fogNear, fogFar, vFogDepth );
	#endif
	gl_FragColor.rgb = mix( gl_FragColor.rgb, fogColor, fogFactor );
#endif`,eR=`#ifdef USE_FOG
	uniform vec3 fogColor;
	varying float vFogDepth;
	#ifdef FOG_EXP2
		uniform float fogDensity;
	#else
		uniform float fogNear;
		uniform float fogFar;
	#endif
#endif`,tR=`#ifdef USE_GRADIENTMAP
	uniform sampler2D gradientMap;
#endif
vec3 getGradientIrradiance( vec3 normal, vec3 lightDirection ) {
	float dotNL = dot( normal, lightDirection );
	vec2 coord = vec2( dotNL * 0.5 + 0.5, 0.0 );
	#ifdef USE_GRADIENTMAP
		return vec3( texture2D( gradientMap, coord ).r );
	#else
		vec2 fw = fwidth( coord ) * 0.5;
		return mix( vec3( 0.7 ), vec3( 1.0 ), smoothstep( 0.7 - fw.x, 0.7 + fw.x, coord.x ) );
	#endif
}`,nR=`#ifdef USE_LIGHTMAP
	uniform sampler2D lightMap;
	uniform float lightMapIntensity;
#endif`,iR=`LambertMaterial material;
material.diffuseColor = diffuseColor.rgb;
material.specularStrength = specularStrength;`,rR=`varying vec3 vViewPosition;
struct LambertMaterial {
	vec3 diffuseColor;
	float specularStrength;
};
void RE_Direct_Lambert( const in IncidentLight directLight, const in vec3 geometryPosition, const in vec3 geometryNormal, const in vec3 geometryViewDir, const in vec3 geometryClearcoatNormal, const in LambertMaterial material, inout ReflectedLight reflectedLight ) {
	float dotNL = saturate( dot( geometryNormal, directLight.direction ) );
	vec3 irradiance = dotNL * directLight.color;
	reflectedLight.directDiffuse += irradiance * BRDF_Lambert( material.diffuseColor );
}
void RE_IndirectDiffuse_Lambert( const in vec3 irradiance, const in vec3 geometryPosition, const in vec3 geometryNormal, const in vec3 geometryViewDir, const in vec3 geometryClearcoatNormal, const in LambertMaterial material, inout ReflectedLight reflectedLight ) {
	reflectedLight.indirectDiffuse += irradiance * BRDF_Lambert( material.diffuseColor );
}
#define RE_Direct				RE_Direct_Lambert
#define RE_IndirectDiffuse		RE_IndirectDiffuse_Lambert`,sR=`uniform bool receiveShadow;
uniform vec3 ambientLightColor;
#if defined( USE_LIGHT_PROBES )
	uniform vec3 lightProbe[ 9 ];
#endif
vec3 shGetIrradianceAt( in vec3 normal, in vec3 shCoefficients[ 9 ] ) {
	float x = normal.x, y = normal.y, z = normal.z;
	vec3 result = shCoefficients[ 0 ] * 0.886227;
	result += shCoefficients[ 1 ] * 2.0 * 0.511664 * y;
	result += shCoefficients[ 2 ] * 2.0 * 0.511664 * z;
	result += shCoefficients[ 3 ] * 2.0 * 0.511664 * x;
	result += shCoefficients[ 4 ] * 2.0 * 0.429043 * x * y;
	result += shCoefficients[ 5 ] * 2.0 * 0.429043 * y * z;
	result += shCoefficients[ 6 ] * ( 0.743125 * z * z - 0.247708 );
	result += shCoefficients[ 7 ] * 2.0 * 0.429043 * x * z;
	result += shCoefficients[ 8 ] * 0.429043 * ( x * x - y * y );
	return result;
}
vec3 getLightProbeIrradiance( const in vec3 lightProbe[ 9 ], const in vec3 normal ) {
	vec3 worldNormal = transformNormalByInverseViewMatrix( normal, viewMatrix );
	vec3 irradiance = shGetIrradianceAt( worldNormal, lightProbe );
	return irradiance;
}
vec3 getAmbientLightIrradiance( const in vec3 ambientLightColor ) {
	vec3 irradiance = ambientLightColor;
	return irradiance;
}
float getDistanceAttenuation( const in float lightDistance, const in float cutoffDistance, const in float decayExponent ) {
	float distanceFalloff = 1.0 / max( pow( lightDistance, decayExponent ), 0.01 );
	if ( cutoffDistance > 0.0 ) {
		distanceFalloff *= pow2( saturate( 1.0 - pow4( lightDistance / cutoffDistance ) ) );
	}
	return distanceFalloff;
}
float getSpotAttenuation( const in float coneCosine, const in float penumbraCosine, const in float angleCosine ) {
	return smoothstep( coneCosine, penumbraCosine, angleCosine );
}
#if NUM_SUN_LIGHTS > 0
	struct SunLight {
		vec3 direction;
		vec3 color;
	};
	uniform SunLight sunLights[ NUM_SUN_LIGHTS ];
	void getSunLightInfo( const in SunLight sunLight, out IncidentLight light ) {
		light.color = sunLight.color;
		light.direction = sunLight.direction;
		light.visible = true;
	}
#endif
#if NUM_DIR_LIGHTS > 0
	struct DirectionalLight {
		vec3 direction;
		vec3 color;
	};
	uniform DirectionalLight directionalLights[ NUM_DIR_LIGHTS ];
	void getDirectionalLightInfo( const in DirectionalLight directionalLight, out IncidentLight light ) {
		light.color = directionalLight.color;
		light.direction = directionalLight.direction;
		light.visible = true;
	}
#endif
#if NUM_POINT_LIGHTS > 0
	struct PointLight {
		vec3 position;
		vec3 color;
		float distance;
		float decay;
	};
	uniform PointLight pointLights[ NUM_POINT_LIGHTS ];
	void getPointLightInfo( const in PointLight pointLight, const in vec3 geometryPosition, out IncidentLight light ) {
		vec3 lVector = pointLight.position - geometryPosition;
		light.direction = normalize( lVector );
		float lightDistance = length( lVector );
		light.color = pointLight.color;
		light.color *= getDistanceAttenuation( lightDistance, pointLight.distance, pointLight.decay );
		light.visible = ( light.color != vec3( 0.0 ) );
	}
#endif
#if NUM_SPOT_LIGHTS > 0
	struct SpotLight {
		vec3 position;
		vec3 direction;
		vec3 color;
		float distance;
		float decay;
		float coneCos;
		float penumbraCos;
	};
	uniform SpotLight spotLights[ NUM_SPOT_LIGHTS ];
	void getSpotLightInfo( const in SpotLight spotLight, const in vec3 geometryPosition, out IncidentLight light ) {
		vec3 lVector = spotLight.position - geometryPosition;
		light.direction = normalize( lVector );
		float angleCos = dot( light.direction, spotLight.direction );
		float spotAttenuation = getSpotAttenuation( spotLight.coneCos, spotLight.penumbraCos, angleCos );
		if ( spotAttenuation > 0.0 ) {
			float lightDistance = length( lVector );
			light.color = spotLight.color * spotAttenuation;
			light.color *= getDistanceAttenuation( lightDistance, spotLight.distance, spotLight.decay );
			light.visible = ( light.color != vec3( 0.0 ) );
		} else {
			light.color = vec3( 0.0 );
			light.visible = false;
		}
	}
#endif
#if NUM_RECT_AREA_LIGHTS > 0
	struct RectAreaLight {
		vec3 color;
		vec3 position;
		vec3 halfWidth;
		vec3 halfHeight;
	};
	uniform sampler2D ltc_1;	uniform sampler2D ltc_2;
	uniform RectAreaLight rectAreaLights[ NUM_RECT_AREA_LIGHTS ];
#endif
#if NUM_HEMI_LIGHTS > 0
	struct HemisphereLight {
		vec3 direction;
		vec3 skyColor;
		vec3 groundColor;
	};
	uniform HemisphereLight hemisphereLights[ NUM_HEMI_LIGHTS ];
	vec3 getHemisphereLightIrradiance( const in HemisphereLight hemiLight, const in vec3 normal ) {
		float dotNL = dot( normal, hemiLight.direction );
		float hemiDiffuseWeight = 0.5 * dotNL + 0.5;
		vec3 irradiance = mix( hemiLight.groundColor, hemiLight.skyColor, hemiDiffuseWeight );
		return irradiance;
	}
#endif
#include <lightprobes_pars_fragment>`,oR=`#ifdef USE_ENVMAP
	vec3 getIBLIrradiance( const in vec3 normal ) {
		#ifdef ENVMAP_TYPE_PMREM
			vec3 worldNormal = transformNormalByInverseViewMatrix( normal, viewMatrix );
			vec4 envMapColor = textureLod( envMap, envMapRotation * worldNormal, ENVMAP_MAX_LOD );
			return PI * envMapColor.rgb * envMapIntensity;
		#else
			return vec3( 0.0 );
		#endif
	}
	vec3 getIBLRadiance( const in vec3 viewDir, const in vec3 normal, const in float roughness ) {
		#ifdef ENVMAP_TYPE_PMREM
			vec3 reflectVec = reflect( - viewDir, normal );
			reflectVec = normalize( mix( reflectVec, normal, pow4( roughness ) ) );
			reflectVec = transformDirectionByInverseViewMatrix( reflectVec, viewMatrix );
			vec4 envMapColor = textureLod( envMap, envMapRotation * reflectVec, roughnessToMip( roughness ) );
			return envMapColor.rgb * envMapIntensity;
		#else
			return vec3( 0.0 );
		#endif
	}
	#ifdef USE_RETROREFLECTION
		vec3 getIBLRetroRadiance( const in vec3 viewDir, const in vec3 normal, const in float roughness ) {
			#ifdef ENVMAP_TYPE_PMREM
				vec3 retroVec = normalize( mix( viewDir, normal, pow4( roughness ) ) );
				retroVec = transformDirectionByInverseViewMatrix( retroVec, viewMatrix );
				vec4 envMapColor = textureLod( envMap, envMapRotation * retroVec, roughnessToMip( roughness ) );
				return envMapColor.rgb * envMapIntensity;
			#else
				return vec3( 0.0 );
			#endif
		}
	#endif
	#ifdef USE_ANISOTROPY
		vec3 getIBLAnisotropyRadiance( const in vec3 viewDir, const in vec3 normal, const in float roughness, const in vec3 bitangent, const in float anisotropy ) {
			#ifdef ENVMAP_TYPE_PMREM
				vec3 bentNormal = cross( bitangent, viewDir );
				bentNormal = normalize( cross( bentNormal, bitangent ) );
				bentNormal = normalize( mix( bentNormal, normal, pow2( pow2( 1.0 - anisotropy * ( 1.0 - roughness ) ) ) ) );
				return getIBLRadiance( viewDir, bentNormal, roughness );
			#else
				return vec3( 0.0 );
			#endif
		}
		#ifdef USE_RETROREFLECTION
			vec3 getIBLAnisotropyRetroRadiance( const in vec3 viewDir, const in vec3 normal, const in float roughness, const in vec3 bitangent, const in float anisotropy ) {
				#ifdef ENVMAP_TYPE_PMREM
					vec3 bentNormal = cross( bitangent, viewDir );
					bentNormal = normalize( cross( bentNormal, bitangent ) );
					bentNormal = normalize( mix( bentNormal, normal, pow2( pow2( 1.0 - anisotropy * ( 1.0 - roughness ) ) ) ) );
					return getIBLRetroRadiance( viewDir, bentNormal, roughness );
				#else
					return vec3( 0.0 );
				#endif
			}
		#endif
	#endif
#endif`,aR=`ToonMaterial material;
material.diffuseColor = diffuseColor.rgb;`,lR=`varying vec3 vViewPosition;
struct ToonMaterial {
	vec3 diffuseColor;
};
void RE_Direct_Toon( const in IncidentLight directLight, const in vec3 geometryPosition, const in vec3 geometryNormal, const in vec3 geometryViewDir, const in vec3 geometryClearcoatNormal, const in ToonMaterial material, inout ReflectedLight reflectedLight ) {
	vec3 irradiance = getGradientIrradiance( geometryNormal, directLight.direction ) * directLight.color;
	reflectedLight.directDiffuse += irradiance * BRDF_Lambert( material.diffuseColor );
}
void RE_IndirectDiffuse_Toon( const in vec3 irradiance, const in vec3 geometryPosition, const in vec3 geometryNormal, const in vec3 geometryViewDir, const in vec3 geometryClearcoatNormal, const in ToonMaterial material, inout ReflectedLight reflectedLight ) {
	reflectedLight.indirectDiffuse += irradiance * BRDF_Lambert( material.diffuseColor );
}
#define RE_Direct				RE_Direct_Toon
#define RE_IndirectDiffuse		RE_IndirectDiffuse_Toon`,cR=`BlinnPhongMaterial material;
material.diffuseColor = diffuseColor.rgb;
material.specularColor = specular;
material.specularShininess = shininess;
material.specularStrength = specularStrength;`,uR=`varying vec3 vViewPosition;
struct BlinnPhongMaterial {
	vec3 diffuseColor;
	vec3 specularColor;
	float specularShininess;
	float specularStrength;
};
void RE_Direct_BlinnPhong( const in IncidentLight directLight, const in vec3 geometryPosition, const in vec3 geometryNormal, const in vec3 geometryViewDir, const in vec3 geometryClearcoatNormal, const in BlinnPhongMaterial material, inout ReflectedLight reflectedLight ) {
	float dotNL = saturate( dot( geometryNormal, directLight.direction ) );
	vec3 irradiance = dotNL * directLight.color;
	reflectedLight.directDiffuse += irradiance * BRDF_Lambert( material.diffuseColor );
	reflectedLight.directSpecular += irradiance * BRDF_BlinnPhong( directLight.direction, geometryViewDir, geometryNormal, material.specularColor, material.specularShininess ) * material.specularStrength;
}
void RE_IndirectDiffuse_BlinnPhong( const in vec3 irradiance, const in vec3 geometryPosition, const in vec3 geometryNormal, const in vec3 geometryViewDir, const in vec3 geometryClearcoatNormal, const in BlinnPhongMaterial material, inout ReflectedLight reflectedLight ) {
	reflectedLight.indirectDiffuse += irradiance * BRDF_Lambert( material.diffuseColor );
}
#define RE_Direct				RE_Direct_BlinnPhong
#define RE_IndirectDiffuse		RE_IndirectDiffuse_BlinnPhong`,dR=`PhysicalMaterial material;
material.diffuseColor = diffuseColor.rgb;
material.diffuseContribution = diffuseColor.rgb * ( 1.0 - metalnessFactor );
material.metalness = metalnessFactor;
vec3 dxy = max( abs( dFdx( nonPerturbedNormal ) ), abs( dFdy( nonPerturbedNormal ) ) );
float geometryRoughness = max( max( dxy.x, dxy.y ), dxy.z );
material.roughness = max( roughnessFactor, 0.045 );
material.roughness += geometryRoughness;
material.roughness = min( material.roughness, 1.0 );
#ifdef USE_DIFFUSE_ROUGHNESS
	float diffuseRoughnessFactor = diffuseRoughness;
	#ifdef USE_DIFFUSE_ROUGHNESSMAP
		diffuseRoughnessFactor *= texture2D( diffuseRoughnessMap, vDiffuseRoughnessMapUv ).r;
	#endif
	material.diffuseRoughness = saturate( diffuseRoughnessFactor );
#endif
#ifdef IOR
	material.ior = ior;
	#ifdef USE_SPECULAR
		float specularIntensityFactor = specularIntensity;
		vec3 specularColorFactor = specularColor;
		#ifdef USE_SPECULAR_COLORMAP
			specularColorFactor *= texture2D( specularColorMap, vSpecularColorMapUv ).rgb;
		#endif
		#ifdef USE_SPECULAR_INTENSITYMAP
			specularIntensityFactor *= texture2D( specularIntensityMap, vSpecularIntensityMapUv ).a;
		#endif
		material.specularF90 = mix( specularIntensityFactor, 1.0, metalnessFactor );
	#else
		float specularIntensityFactor = 1.0;
		vec3 specularColorFactor = vec3( 1.0 );
		material.specularF90 = 1.0;
	#endif
	material.specularColor = min( pow2( ( material.ior - 1.0 ) / ( material.ior + 1.0 ) ) * specularColorFactor, vec3( 1.0 ) ) * specularIntensityFactor;
	material.specularColorBlended = mix( material.specularColor, diffuseColor.rgb, metalnessFactor );
#else
	material.specularColor = vec3( 0.04 );
	material.specularColorBlended = mix( material.specularColor, diffuseColor.rgb, metalnessFactor );
	material.specularF90 = 1.0;
#endif
#ifdef USE_CLEARCOAT
	material.clearcoat = clearcoat;
	material.clearcoatRoughness = clearcoatRoughness;
	material.clearcoatF0 = vec3( 0.04 );
	material.clearcoatF90 = 1.0;
	#ifdef USE_CLEARCOATMAP
		material.clearcoat *= texture2D( clearcoatMap, vClearcoatMapUv ).x;
	#endif
	#ifdef USE_CLEARCOAT_ROUGHNESSMAP
		material.clearcoatRoughness *= texture2D( clearcoatRoughnessMap, vClearcoatRoughnessMapUv ).y;
	#endif
	material.clearcoat = saturate( material.clearcoat );	material.clearcoatRoughness = max( material.clearcoatRoughness, 0.045 );
	material.clearcoatRoughness += geometryRoughness;
	material.clearcoatRoughness = min( material.clearcoatRoughness, 1.0 );
#endif
#ifdef USE_DISPERSION
	material.dispersion = dispersion;
#endif
#ifdef USE_RETROREFLECTION
	material.retroreflectivity = retroreflectivity;
#endif
#ifdef USE_IRIDESCENCE
	material.iridescence = iridescence;
	material.iridescenceIOR = iridescenceIOR;
	#ifdef USE_IRIDESCENCEMAP
		material.iridescence *= texture2D( iridescenceMap, vIridescenceMapUv ).r;
	#endif
	#ifdef USE_IRIDESCENCE_THICKNESSMAP
		material.iridescenceThickness = (iridescenceThicknessMaximum - iridescenceThicknessMinimum) * texture2D( iridescenceThicknessMap, vIridescenceThicknessMapUv ).g + iridescenceThicknessMinimum;
	#else
		material.iridescenceThickness = iridescenceThicknessMaximum;
	#endif
#endif
#ifdef USE_SHEEN
	material.sheenColor = sheenColor;
	#ifdef USE_SHEEN_COLORMAP
		material.sheenColor *= texture2D( sheenColorMap, vSheenColorMapUv ).rgb;
	#endif
	material.sheenRoughness = clamp( sheenRoughness, 0.0001, 1.0 );
	#ifdef USE_SHEEN_ROUGHNESSMAP
		material.sheenRoughness *= texture2D( sheenRoughnessMap, vSheenRoughnessMapUv ).a;
	#endif
#endif
#ifdef USE_ANISOTROPY
	#ifdef USE_ANISOTROPYMAP
		mat2 anisotropyMat = mat2( anisotropyVector.x, anisotropyVector.y, - anisotropyVector.y, anisotropyVector.x );
		vec3 anisotropyPolar = texture2D( anisotropyMap, vAnisotropyMapUv ).rgb;
		vec2 anisotropyV = anisotropyMat * normalize( 2.0 * anisotropyPolar.rg - vec2( 1.0 ) ) * anisotropyPolar.b;
	#else
		vec2 anisotropyV = anisotropyVector;
	#endif
	material.anisotropy = length( anisotropyV );
	if( material.anisotropy == 0.0 ) {
		anisotropyV = vec2( 1.0, 0.0 );
	} else {
		anisotropyV /= material.anisotropy;
		material.anisotropy = saturate( material.anisotropy );
	}
	material.alphaT = mix( pow2( material.roughness ), 1.0, pow2( material.anisotropy ) );
	material.anisotropyT = tbn[ 0 ] * anisotropyV.x + tbn[ 1 ] * anisotropyV.y;
	material.anisotropyB = tbn[ 1 ] * anisotropyV.x - tbn[ 0 ] * anisotropyV.y;
#endif`,hR=`uniform sampler2D dfgLUT;
struct PhysicalMaterial {
	vec3 diffuseColor;
	vec3 diffuseContribution;
	vec3 specularColor;
	vec3 specularColorBlended;
	float roughness;
	float metalness;
	float specularF90;
	float dispersion;
	vec2 dfg;
	vec3 multiScatteringCompensation;
	#ifdef USE_DIFFUSE_ROUGHNESS
		float diffuseRoughness;
	#endif
	#ifdef USE_RETROREFLECTION
		float retroreflectivity;
	#endif
	#ifdef USE_CLEARCOAT
		float clearcoat;
		float clearcoatRoughness;
		vec3 clearcoatF0;
		float clearcoatF90;
	#endif
	#ifdef USE_IRIDESCENCE
		float iridescence;
		float iridescenceIOR;
		float iridescenceThickness;
		vec3 iridescenceFresnel;
		vec3 iridescenceF0Dielectric;
		vec3 iridescenceF0Metallic;
	#endif
	#ifdef USE_SHEEN
		vec3 sheenColor;
		float sheenRoughness;
	#endif
	#ifdef IOR
		float ior;
	#endif
	#ifdef USE_TRANSMISSION
		float transmission;
		float transmissionAlpha;
		float thickness;
		float attenuationDistance;
		vec3 attenuationColor;
	#endif
	#ifdef USE_ANISOTROPY
		float anisotropy;
		float alphaT;
		vec3 anisotropyT;
		vec3 anisotropyB;
	#endif
};
vec3 clearcoatSpecularDirect = vec3( 0.0 );
vec3 clearcoatSpecularIndirect = vec3( 0.0 );
vec3 sheenSpecularDirect = vec3( 0.0 );
vec3 sheenSpecularIndirect = vec3(0.0 );
vec3 Schlick_to_F0( const in vec3 f, const in float f90, const in float dotVH ) {
    float x = clamp( 1.0 - dotVH, 0.0, 1.0 );
    float x2 = x * x;
    float x5 = clamp( x * x2 * x2, 0.0, 0.9999 );
    return ( f - vec3( f90 ) * x5 ) / ( 1.0 - x5 );
}
#ifdef USE_DIFFUSE_ROUGHNESS
	const float EON_EPSILON = 1e-7;
	float FON_DirectionalAlbedo( const in float mu, const in float roughness, const in float A ) {
		float muComp = 1.0 - mu;
		float gOverPi = muComp * ( 0.0571085289 + muComp * ( 0.491881867 + muComp * ( - 0.332181442 + muComp * 0.0714429953 ) ) );
		return A * ( 1.0 + roughness * gOverPi );
	}
	vec3 BRDF_EON( const in vec3 lightDir, const in vec3 viewDir, const in vec3 normal, const in vec3 diffuseColor, const in float roughness ) {
		vec3 rho = saturate( diffuseColor );
		if ( roughness <= EON_EPSILON ) return BRDF_Lambert( rho );
		float dotNL = saturate( dot( normal, lightDir ) );
		float dotNV = saturate( dot( normal, viewDir ) );
		float s = dot( lightDir, viewDir ) - dotNL * dotNV;
		float sOverT = ( s > 0.0 ) ? s / max( max( dotNL, dotNV ), EON_EPSILON ) : s;
		float A = 1.0 / ( 1.0 + ( 0.5 - 2.0 / ( 3.0 * PI ) ) * roughness );
		vec3 singleScatter = rho * RECIPROCAL_PI * A * ( 1.0 + roughness * sOverT );
		float averageAlbedo = A * ( 1.0 + ( 2.0 / 3.0 - 28.0 / ( 15.0 * PI ) ) * roughness );
		float albedoV = FON_DirectionalAlbedo( dotNV, roughness, A );
		float albedoL = FON_DirectionalAlbedo( dotNL, roughness, A );
		vec3 rhoMultiScatter = rho * rho * averageAlbedo / max( vec3( EON_EPSILON ), vec3( 1.0 ) - rho * ( 1.0 - averageAlbedo ) );
		vec3 multiScatter = rhoMultiScatter * RECIPROCAL_PI
			* max( EON_EPSILON, 1.0 - albedoV )
			* max( EON_EPSILON, 1.0 - albedoL )
			/ max( EON_EPSILON, 1.0 - averageAlbedo );
		return singleScatter + multiScatter;
	}
	vec3 EON_DirectionalAlbedo( const in vec3 diffuseColor, const in float roughness, const in float dotNV ) {
		vec3 rho = saturate( diffuseColor );
		if ( roughness <= EON_EPSILON ) return rho;
		float A = 1.0 / ( 1.0 + ( 0.5 - 2.0 / ( 3.0 * PI ) ) * roughness );
		float directionalAlbedo = FON_DirectionalAlbedo( dotNV, roughness, A );
		float averageAlbedo = A * ( 1.0 + ( 2.0 / 3.0 - 28.0 / ( 15.0 * PI ) ) * roughness );
		vec3 rhoMultiScatter = rho * rho * averageAlbedo / max( vec3( EON_EPSILON ), vec3( 1.0 ) - rho * ( 1.0 - averageAlbedo ) );
		return rho * directionalAlbedo + rhoMultiScatter * ( 1.0 - directionalAlbedo );
	}
#endif
float V_GGX_SmithCorrelated( const in float alpha, const in float dotNL, const in float dotNV ) {
	float a2 = pow2( alpha );
	float gv = dotNL * sqrt( a2 + ( 1.0 - a2 ) * pow2( dotNV ) );
	float gl = dotNV * sqrt( a2 + ( 1.0 - a2 ) * pow2( dotNL ) );
	return 0.5 / max( gv + gl, EPSILON );
}
float D_GGX( const in float alpha, const in float dotNH ) {
	float a2 = pow2( alpha );
	float denom = pow2( dotNH ) * ( a2 - 1.0 ) + 1.0;
	return RECIPROCAL_PI * a2 / pow2( denom );
}
#ifdef USE_ANISOTROPY
	float V_GGX_SmithCorrelated_Anisotropic( const in float alphaT, const in float alphaB, const in float dotTV, const in float dotBV, const in float dotTL, const in float dotBL, const in float dotNV, const in float dotNL ) {
		float gv = dotNL * length( vec3( alphaT * dotTV, alphaB * dotBV, dotNV ) );
		float gl = dotNV * length( vec3( alphaT * dotTL, alphaB * dotBL, dotNL ) );
		return 0.5 / max( gv + gl, EPSILON );
	}
	float D_GGX_Anisotropic( const in float alphaT, const in float alphaB, const in float dotNH, const in float dotTH, const in float dotBH ) {
		float a2 = alphaT * alphaB;
		highp vec3 v = vec3( alphaB * dotTH, alphaT * dotBH, a2 * dotNH );
		highp float v2 = dot( v, v );
		float w2 = a2 / v2;
		return RECIPROCAL_PI * a2 * pow2 ( w2 );
	}
#endif
#ifdef USE_CLEARCOAT
	vec3 BRDF_GGX_Clearcoat( const in vec3 lightDir, const in vec3 viewDir, const in vec3 normal, const in PhysicalMaterial material) {
		vec3 f0 = material.clearcoatF0;
		float f90 = material.clearcoatF90;
		float roughness = max( material.clearcoatRoughness, 0.045 );
		float alpha = pow2( roughness );
		vec3 halfDir = normalize( lightDir + viewDir );
		float dotNL = saturate( dot( normal, lightDir ) );
		float dotNV = saturate( dot( normal, viewDir ) );
		float dotNH = saturate( dot( normal, halfDir ) );
		float dotVH = saturate( dot( viewDir, halfDir ) );
		vec3 F = F_Schlick( f0, f90, dotVH );
		float V = V_GGX_SmithCorrelated( alpha, dotNL, dotNV );
		float D = D_GGX( alpha, dotNH );
		return F * ( V * D );
	}
#endif
vec3 BRDF_GGX( const in vec3 lightDir, const in vec3 viewDir, const in vec3 normal, const in PhysicalMaterial material ) {
	vec3 f0 = material.specularColorBlended;
	float f90 = material.specularF90;
	float roughness = max( material.roughness, 0.045 );
	float alpha = pow2( roughness );
	vec3 halfDir = normalize( lightDir + viewDir );
	float dotNL = saturate( dot( normal, lightDir ) );
	float dotNV = saturate( dot( normal, viewDir ) );
	float dotNH = saturate( dot( normal, halfDir ) );
	float dotVH = saturate( dot( viewDir, halfDir ) );
	vec3 F = F_Schlick( f0, f90, dotVH );
	#ifdef USE_IRIDESCENCE
		F = mix( F, material.iridescenceFresnel, material.iridescence );
	#endif
	#ifdef USE_ANISOTROPY
		float dotTL = dot( material.anisotropyT, lightDir );
		float dotTV = dot( material.anisotropyT, viewDir );
		float dotTH = dot( material.anisotropyT, halfDir );
		float dotBL = dot( material.anisotropyB, lightDir );
		float dotBV = dot( material.anisotropyB, viewDir );
		float dotBH = dot( material.anisotropyB, halfDir );
		float alphaT = max( material.alphaT, alpha );
		float V = V_GGX_SmithCorrelated_Anisotropic( alphaT, alpha, dotTV, dotBV, dotTL, dotBL, dotNV, dotNL );
		float D = D_GGX_Anisotropic( alphaT, alpha, dotNH, dotTH, dotBH );
	#else
		float V = V_GGX_SmithCorrelated( alpha, dotNL, dotNV );
		float D = D_GGX( alpha, dotNH );
	#endif
	return F * ( V * D );
}
vec2 LTC_Uv( const in vec3 N, const in vec3 V, const in float roughness ) {
	const float LUT_SIZE = 64.0;
	const float LUT_SCALE = ( LUT_SIZE - 1.0 ) / LUT_SIZE;
	const float LUT_BIAS = 0.5 / LUT_SIZE;
	float dotNV = saturate( dot( N, V ) );
	vec2 uv = vec2( roughness, sqrt( 1.0 - dotNV ) );
	uv = uv * LUT_SCALE + LUT_BIAS;
	return uv;
}
float LTC_ClippedSphereFormFactor( const in vec3 f ) {
	float l = length( f );
	return max( ( l * l + f.z ) / ( l + 1.0 ), 0.0 );
}
vec3 LTC_EdgeVectorFormFactor( const in vec3 v1, const in vec3 v2 ) {
	float x = dot( v1, v2 );
	float y = abs( x );
	float a = 0.8543985 + ( 0.4965155 + 0.0145206 * y ) * y;
	float b = 3.4175940 + ( 4.1616724 + y ) * y;
	float v = a / b;
	float theta_sintheta = ( x > 0.0 ) ? v : 0.5 * inversesqrt( max( 1.0 - x * x, 1e-7 ) ) - v;
	return cross( v1, v2 ) * theta_sintheta;
}
vec3 LTC_Evaluate( const in vec3 N, const in vec3 V, const in vec3 P, const in mat3 mInv, const in vec3 rectCoords[ 4 ] ) {
	vec3 v1 = rectCoords[ 1 ] - rectCoords[ 0 ];
	vec3 v2 = rectCoords[ 3 ] - rectCoords[ 0 ];
	vec3 lightNormal = cross( v1, v2 );
	if( dot( lightNormal, P - rectCoords[ 0 ] ) < 0.0 ) return vec3( 0.0 );
	vec3 T1, T2;
	T1 = normalize( V - N * dot( V, N ) );
	T2 = - cross( N, T1 );
	mat3 mat = mInv * transpose( mat3( T1, T2, N ) );
	vec3 coords[ 4 ];
	coords[ 0 ] = mat * ( rectCoords[ 0 ] - P );
	coords[ 1 ] = mat * ( rectCoords[ 1 ] - P );
	coords[ 2 ] = mat * ( rectCoords[ 2 ] - P );
	coords[ 3 ] = mat * ( rectCoords[ 3 ] - P );
	coords[ 0 ] = normalize( coords[ 0 ] );
	coords[ 1 ] = normalize( coords[ 1 ] );
	coords[ 2 ] = normalize( coords[ 2 ] );
	coords[ 3 ] = normalize( coords[ 3 ] );
	vec3 vectorFormFactor = vec3( 0.0 );
	vectorFormFactor += LTC_EdgeVectorFormFactor( coords[ 0 ], coords[ 1 ] );
	vectorFormFactor += LTC_EdgeVectorFormFactor( coords[ 1 ], coords[ 2 ] );
	vectorFormFactor += LTC_EdgeVectorFormFactor( coords[ 2 ], coords[ 3 ] );
	vectorFormFactor += LTC_EdgeVectorFormFactor( coords[ 3 ], coords[ 0 ] );
	float result = LTC_ClippedSphereFormFactor( vectorFormFactor );
	return vec3( result );
}
#if defined( USE_SHEEN )
float D_Charlie( float roughness, float dotNH ) {
	float alpha = pow2( roughness );
	float invAlpha = 1.0 / alpha;
	float cos2h = dotNH * dotNH;
	float sin2h = max( 1.0 - cos2h, 0.0078125 );
	return ( 2.0 + invAlpha ) * pow( sin2h, invAlpha * 0.5 ) / ( 2.0 * PI );
}
float V_Neubelt( float dotNV, float dotNL ) {
	return saturate( 1.0 / ( 4.0 * ( dotNL + dotNV - dotNL * dotNV ) ) );
}
vec3 BRDF_Sheen( const in vec3 lightDir, const in vec3 viewDir, const in vec3 normal, vec3 sheenColor, const in float sheenRoughness ) {
	vec3 halfDir = normalize( lightDir + viewDir );
	float dotNL = saturate( dot( normal, lightDir ) );
	float dotNV = saturate( dot( normal, viewDir ) );
	float dotNH = saturate( dot( normal, halfDir ) );
	float D = D_Charlie( sheenRoughness, dotNH );
	float V = V_Neubelt( dotNV, dotNL );
	return sheenColor * ( D * V );
}
#endif
float IBLSheenBRDF( const in vec3 normal, const in vec3 viewDir, const in float roughness ) {
	float dotNV = saturate( dot( normal, viewDir ) );
	float r2 = roughness * roughness;
	float rInv = 1.0 / ( roughness + 0.1 );
	float a = -1.9362 + 1.0678 * roughness + 0.4573 * r2 - 0.8469 * rInv;
	float b = -0.6014 + 0.5538 * roughness - 0.4670 * r2 - 0.1255 * rInv;
	float DG = exp( a * dotNV + b );
	return saturate( DG );
}
vec3 EnvironmentBRDF( const in vec3 normal, const in vec3 viewDir, const in vec3 specularColor, const in float specularF90, const in float roughness ) {
	float dotNV = saturate( dot( normal, viewDir ) );
	vec2 fab = texture2D( dfgLUT, vec2( roughness, dotNV ) ).rg;
	return specularColor * fab.x + specularF90 * fab.y;
}
#ifdef USE_IRIDESCENCE
void computeMultiscatteringIridescence( const in vec2 fab, const in vec3 specularColor, const in float specularF90, const in float iridescence, const in vec3 iridescenceF0, inout vec3 singleScatter, inout vec3 multiScatter ) {
#else
void computeMultiscattering( const in vec2 fab, const in vec3 specularColor, const in float specularF90, inout vec3 singleScatter, inout vec3 multiScatter ) {
#endif
	#ifdef USE_IRIDESCENCE
		vec3 Fr = mix( specularColor, iridescenceF0, iridescence );
	#else
		vec3 Fr = specularColor;
	#endif
	vec3 FssEss = Fr * fab.x + specularF90 * fab.y;
	float Ess = fab.x + fab.y;
	float Ems = 1.0 - Ess;
	vec3 Favg = Fr + ( 1.0 - Fr ) * 0.047619;	vec3 Fms = FssEss * Favg / ( 1.0 - Ems * Favg );
	singleScatter += FssEss;
	multiScatter += Fms * Ems;
}
#if NUM_RECT_AREA_LIGHTS > 0
	void RE_Direct_RectArea_Physical( const in RectAreaLight rectAreaLight, const in vec3 geometryPosition, const in vec3 geometryNormal, const in vec3 geometryViewDir, const in vec3 geometryClearcoatNormal, const in PhysicalMaterial material, inout ReflectedLight reflectedLight ) {
		vec3 normal = geometryNormal;
		vec3 viewDir = geometryViewDir;
		vec3 position = geometryPosition;
		vec3 lightPos = rectAreaLight.position;
		vec3 halfWidth = rectAreaLight.halfWidth;
		vec3 halfHeight = rectAreaLight.halfHeight;
		vec3 lightColor = rectAreaLight.color;
		float roughness = material.roughness;
		vec3 rectCoords[ 4 ];
		rectCoords[ 0 ] = lightPos + halfWidth - halfHeight;		rectCoords[ 1 ] = lightPos - halfWidth - halfHeight;
		rectCoords[ 2 ] = lightPos - halfWidth + halfHeight;
		rectCoords[ 3 ] = lightPos + halfWidth + halfHeight;
		vec2 uv = LTC_Uv( normal, viewDir, roughness );
		vec4 t1 = texture2D( ltc_1, uv );
		vec4 t2 = texture2D( ltc_2, uv );
		mat3 mInv = mat3(
			vec3( t1.x, 0, t1.y ),
			vec3(    0, 1,    0 ),
			vec3( t1.z, 0, t1.w )
		);
		vec3 fresnel = ( material.specularColorBlended * t2.x + ( material.specularF90 - material.specularColorBlended ) * t2.y );
		reflectedLight.directSpecular += lightColor * fresnel * LTC_Evaluate( normal, viewDir, position, mInv, rectCoords );
		reflectedLight.directDiffuse += lightColor * material.diffuseContribution * LTC_Evaluate( normal, viewDir, position, mat3( 1.0 ), rectCoords );
		#ifdef USE_CLEARCOAT
			vec3 Ncc = geometryClearcoatNormal;
			vec2 uvClearcoat = LTC_Uv( Ncc, viewDir, material.clearcoatRoughness );
			vec4 t1Clearcoat = texture2D( ltc_1, uvClearcoat );
			vec4 t2Clearcoat = texture2D( ltc_2, uvClearcoat );
			mat3 mInvClearcoat = mat3(
				vec3( t1Clearcoat.x, 0, t1Clearcoat.y ),
				vec3(             0, 1,             0 ),
				vec3( t1Clearcoat.z, 0, t1Clearcoat.w )
			);
			vec3 fresnelClearcoat = material.clearcoatF0 * t2Clearcoat.x + ( material.clearcoatF90 - material.clearcoatF0 ) * t2Clearcoat.y;
			clearcoatSpecularDirect += lightColor * fresnelClearcoat * LTC_Evaluate( Ncc, viewDir, position, mInvClearcoat, rectCoords );
		#endif
	}
#endif
void RE_Direct_Physical( const in IncidentLight directLight, const in vec3 geometryPosition, const in vec3 geometryNormal, const in vec3 geometryViewDir, const in vec3 geometryClearcoatNormal, const in PhysicalMaterial material, inout ReflectedLight reflectedLight ) {
	float dotNL = saturate( dot( geometryNormal, directLight.direction ) );
	vec3 irradiance = dotNL * directLight.color;
	#ifdef USE_CLEARCOAT
		float dotNLcc = saturate( dot( geometryClearcoatNormal, directLight.direction ) );
		vec3 ccIrradiance = dotNLcc * directLight.color;
		clearcoatSpecularDirect += ccIrradiance * BRDF_GGX_Clearcoat( directLight.direction, geometryViewDir, geometryClearcoatNormal, material );
	#endif
	#ifdef USE_SHEEN
 
 		sheenSpecularDirect += irradiance * BRDF_Sheen( directLight.direction, geometryViewDir, geometryNormal, material.sheenColor, material.sheenRoughness );
 
 		float sheenAlbedoV = IBLSheenBRDF( geometryNormal, geometryViewDir, material.sheenRoughness );
 		float sheenAlbedoL = IBLSheenBRDF( geometryNormal, directLight.direction, material.sheenRoughness );
 
 		float sheenEnergyComp = 1.0 - max3( material.sheenColor ) * max( sheenAlbedoV, sheenAlbedoL );
 
 		irradiance *= sheenEnergyComp;
 
 	#endif
	vec3 specularBRDF = BRDF_GGX( directLight.direction, geometryViewDir, geometryNormal, material );
	#ifdef USE_RETROREFLECTION
		vec3 retroViewDir = reflect( - geometryViewDir, geometryNormal );
		vec3 retroSpecularBRDF = BRDF_GGX( directLight.direction, retroViewDir, geometryNormal, material );
		specularBRDF = mix( specularBRDF, retroSpecularBRDF, saturate( material.retroreflectivity ) );
	#endif
	reflectedLight.directSpecular += irradiance * specularBRDF * material.multiScatteringCompensation;
	vec3 halfDir = normalize( directLight.direction + geometryViewDir );
	float dotVH = saturate( dot( geometryViewDir, halfDir ) );
	vec3 F = F_Schlick( material.specularColor, material.specularF90, dotVH );
	#ifdef USE_RETROREFLECTION
		vec3 retroHalfDir = normalize( directLight.direction + retroViewDir );
		float dotRetroVH = saturate( dot( retroViewDir, retroHalfDir ) );
		vec3 retroF = F_Schlick( material.specularColor, material.specularF90, dotRetroVH );
		F = mix( F, retroF, saturate( material.retroreflectivity ) );
	#endif
	#ifdef USE_DIFFUSE_ROUGHNESS
		vec3 diffuseBRDF = BRDF_EON( directLight.direction, geometryViewDir, geometryNormal, material.diffuseColor, material.diffuseRoughness ) * ( 1.0 - material.metalness );
	#else
		vec3 diffuseBRDF = BRDF_Lambert( material.diffuseContribution );
	#endif
	reflectedLight.directDiffuse += irradiance * diffuseBRDF * ( 1.0 - F );
}
void RE_IndirectDiffuse_Physical( const in vec3 irradiance, const in vec3 geometryPosition, const in vec3 geometryNormal, const in vec3 geometryViewDir, const in vec3 geometryClearcoatNormal, const in PhysicalMaterial material, inout ReflectedLight reflectedLight ) {
	vec3 singleScattering = vec3( 0.0 );
	vec3 multiScattering = vec3( 0.0 );
	#ifdef USE_IRIDESCENCE
		computeMultiscatteringIridescence( material.dfg, material.specularColor, material.specularF90, material.iridescence, material.iridescenceF0Dielectric, singleScattering, multiScattering );
	#else
		computeMultiscattering( material.dfg, material.specularColor, material.specularF90, singleScattering, multiScattering );
	#endif
	#ifdef USE_DIFFUSE_ROUGHNESS
		float dotNV = saturate( dot( geometryNormal, geometryViewDir ) );
		vec3 diffuseAlbedo = EON_DirectionalAlbedo( material.diffuseColor, material.diffuseRoughness, dotNV ) * ( 1.0 - material.metalness );
		vec3 diffuse = irradiance * RECIPROCAL_PI * diffuseAlbedo * ( 1.0 - singleScattering - multiScattering );
	#else
		vec3 diffuse = irradiance * BRDF_Lambert( material.diffuseContribution ) * ( 1.0 - singleScattering - multiScattering );
	#endif
	#ifdef USE_SHEEN
		float sheenAlbedo = IBLSheenBRDF( geometryNormal, geometryViewDir, material.sheenRoughness );
		sheenSpecularIndirect += irradiance * material.sheenColor * sheenAlbedo * RECIPROCAL_PI;
		float sheenEnergyComp = 1.0 - max3( material.sheenColor ) * sheenAlbedo;
		diffuse *= sheenEnergyComp;
	#endif
	reflectedLight.indirectDiffuse += diffuse;
}
void RE_IndirectSpecular_Physical( const in vec3 radiance, const in vec3 irradiance, const in vec3 clearcoatRadiance, const in vec3 geometryPosition, const in vec3 geometryNormal, const in vec3 geometryViewDir, const in vec3 geometryClearcoatNormal, const in PhysicalMaterial material, inout ReflectedLight reflectedLight) {
	#ifdef USE_CLEARCOAT
		clearcoatSpecularIndirect += clearcoatRadiance * EnvironmentBRDF( geometryClearcoatNormal, geometryViewDir, material.clearcoatF0, material.clearcoatF90, material.clearcoatRoughness );
	#endif
	#ifdef USE_SHEEN
		sheenSpecularIndirect += irradiance * material.sheenColor * IBLSheenBRDF( geometryNormal, geometryViewDir, material.sheenRoughness ) * RECIPROCAL_PI;
 	#endif
	vec3 singleScatteringDielectric = vec3( 0.0 );
	vec3 multiScatteringDielectric = vec3( 0.0 );
	vec3 singleScatteringMetallic = vec3( 0.0 );
	vec3 multiScatteringMetallic = vec3( 0.0 );
	#ifdef USE_IRIDESCENCE
		computeMultiscatteringIridescence( material.dfg, material.specularColor, material.specularF90, material.iridescence, material.iridescenceF0Dielectric, singleScatteringDielectric, multiScatteringDielectric );
		computeMultiscatteringIridescence( material.dfg, material.diffuseColor, material.specularF90, material.iridescence, material.iridescenceF0Metallic, singleScatteringMetallic, multiScatteringMetallic );
	#else
		computeMultiscattering( material.dfg, material.specularColor, material.specularF90, singleScatteringDielectric, multiScatteringDielectric );
		computeMultiscattering( material.dfg, material.diffuseColor, material.specularF90, singleScatteringMetallic, multiScatteringMetallic );
	#endif
	vec3 singleScattering = mix( singleScatteringDielectric, singleScatteringMetallic, material.metalness );
	vec3 multiScattering = mix( multiScatteringDielectric, multiScatteringMetallic, material.metalness );
	vec3 totalScatteringDielectric = singleScatteringDielectric + multiScatteringDielectric;
	#ifdef USE_DIFFUSE_ROUGHNESS
		float dotNV = saturate( dot( geometryNormal, geometryViewDir ) );
		vec3 diffuse = EON_DirectionalAlbedo( material.diffuseColor, material.diffuseRoughness, dotNV ) * ( 1.0 - material.metalness ) * ( 1.0 - totalScatteringDielectric );
	#else
		vec3 diffuse = material.diffuseContribution * ( 1.0 - totalScatteringDielectric );
	#endif
	vec3 cosineWeightedIrradiance = irradiance * RECIPROCAL_PI;
	vec3 indirectSpecular = radiance * singleScattering;
	indirectSpecular += multiScattering * cosineWeightedIrradiance;
	vec3 indirectDiffuse = diffuse * cosineWeightedIrradiance;
	#ifdef USE_SHEEN
		float sheenAlbedo = IBLSheenBRDF( geometryNormal, geometryViewDir, material.sheenRoughness );
		float sheenEnergyComp = 1.0 - max3( material.sheenColor ) * sheenAlbedo;
		indirectSpecular *= sheenEnergyComp;
		indirectDiffuse *= sheenEnergyComp;
	#endif
	reflectedLight.indirectSpecular += indirectSpecular;
	reflectedLight.indirectDiffuse += indirectDiffuse;
}
#define RE_Direct				RE_Direct_Physical
#define RE_Direct_RectArea		RE_Direct_RectArea_Physical
#define RE_IndirectDiffuse		RE_IndirectDiffuse_Physical
#define RE_IndirectSpecular		RE_IndirectSpecular_Physical
float computeSpecularOcclusion( const in float dotNV, const in float ambientOcclusion, const in float roughness ) {
	return saturate( pow( dotNV + ambientOcclusion, exp2( - 16.0 * roughness - 1.0 ) ) - 1.0 + ambientOcclusion );
}`,fR=`
vec3 geometryPosition = - vViewPosition;
vec3 geometryNormal = normal;
vec3 geometryViewDir = ( isOrthographic ) ? vec3( 0, 0, 1 ) : normalize( vViewPosition );
vec3 geometryClearcoatNormal = vec3( 0.0 );
#ifdef USE_CLEARCOAT
	geometryClearcoatNormal = clearcoatNormal;
#endif
#ifdef USE_IRIDESCENCE
	float dotNVi = saturate( dot( normal, geometryViewDir ) );
	if ( material.iridescenceThickness == 0.0 ) {
		material.iridescence = 0.0;
	} else {
		material.iridescence = saturate( material.iridescence );
	}
	if ( material.iridescence > 0.0 ) {
		vec3 iridescenceFresnelDielectric = evalIridescence( 1.0, material.iridescenceIOR, dotNVi, material.iridescenceThickness, material.specularColor );
		vec3 iridescenceFresnelMetallic = evalIridescence( 1.0, material.iridescenceIOR, dotNVi, material.iridescenceThickness, material.diffuseColor );
		material.iridescenceFresnel = mix( iridescenceFresnelDielectric, iridescenceFresnelMetallic, material.metalness );
		material.iridescenceF0Dielectric = Schlick_to_F0( iridescenceFresnelDielectric, 1.0, dotNVi );
		material.iridescenceF0Metallic = Schlick_to_F0( iridescenceFresnelMetallic, 1.0, dotNVi );
	}
#endif
#ifdef STANDARD
	float dotNVms = saturate( dot( geometryNormal, geometryViewDir ) );
	material.dfg = texture2D( dfgLUT, vec2( material.roughness, dotNVms ) ).rg;
	#if ( NUM_SUN_LIGHTS > 0 || NUM_DIR_LIGHTS > 0 || NUM_POINT_LIGHTS > 0 || NUM_SPOT_LIGHTS > 0 )
		float EssMs = material.dfg.x + material.dfg.y;
		material.multiScatteringCompensation = 1.0 + material.specularColorBlended * ( 1.0 / EssMs - 1.0 );
	#endif
#endif
IncidentLight directLight;
#if ( NUM_POINT_LIGHTS > 0 ) && defined( RE_Direct )
	PointLight pointLight;
	#if defined( USE_SHADOWMAP ) && NUM_POINT_LIGHT_SHADOWS > 0
	PointLightShadow pointLightShadow;
	#endif
	#pragma unroll_loop_start
	for ( int i = 0; i < NUM_POINT_LIGHTS; i ++ ) {
		pointLight = pointLights[ i ];
		getPointLightInfo( pointLight, geometryPosition, directLight );
		#if defined( USE_SHADOWMAP ) && ( UNROLLED_LOOP_INDEX < NUM_POINT_LIGHT_SHADOWS ) && ( defined( SHADOWMAP_TYPE_PCF ) || defined( SHADOWMAP_TYPE_BASIC ) )
		pointLightShadow = pointLightShadows[ i ];
		directLight.color *= ( directLight.visible && receiveShadow ) ? getPointShadow( pointShadowMap[ i ], pointLightShadow.shadowMapSize, pointLightShadow.shadowIntensity, pointLightShadow.shadowBias, pointLightShadow.shadowRadius, vPointShadowCoord[ i ], pointLightShadow.shadowCameraNear, pointLightShadow.shadowCameraFar ) : 1.0;
		#endif
		RE_Direct( directLight, geometryPosition, geometryNormal, geometryViewDir, geometryClearcoatNormal, material, reflectedLight );
	}
	#pragma unroll_loop_end
#endif
#if ( NUM_SPOT_LIGHTS > 0 ) && defined( RE_Direct )
	SpotLight spotLight;
	vec4 spotColor;
	vec3 spotLightCoord;
	bool inSpotLightMap;
	#if defined( USE_SHADOWMAP ) && NUM_SPOT_LIGHT_SHADOWS > 0
	SpotLightShadow spotLightShadow;
	#endif
	#pragma unroll_loop_start
	for ( int i = 0; i < NUM_SPOT_LIGHTS; i ++ ) {
		spotLight = spotLights[ i ];
		getSpotLightInfo( spotLight, geometryPosition, directLight );
		#if ( UNROLLED_LOOP_INDEX < NUM_SPOT_LIGHT_SHADOWS_WITH_MAPS )
		#define SPOT_LIGHT_MAP_INDEX UNROLLED_LOOP_INDEX
		#elif ( UNROLLED_LOOP_INDEX < NUM_SPOT_LIGHT_SHADOWS )
		#define SPOT_LIGHT_MAP_INDEX NUM_SPOT_LIGHT_MAPS
		#else
		#define SPOT_LIGHT_MAP_INDEX ( UNROLLED_LOOP_INDEX - NUM_SPOT_LIGHT_SHADOWS + NUM_SPOT_LIGHT_SHADOWS_WITH_MAPS )
		#endif
		#if ( SPOT_LIGHT_MAP_INDEX < NUM_SPOT_LIGHT_MAPS )
			spotLightCoord = vSpotLightCoord[ i ].xyz / vSpotLightCoord[ i ].w;
			inSpotLightMap = all( lessThan( abs( spotLightCoord * 2. - 1. ), vec3( 1.0 ) ) );
			spotColor = texture2D( spotLightMap[ SPOT_LIGHT_MAP_INDEX ], spotLightCoord.xy );
			directLight.color = inSpotLightMap ? directLight.color * spotColor.rgb : directLight.color;
		#endif
		#undef SPOT_LIGHT_MAP_INDEX
		#if defined( USE_SHADOWMAP ) && ( UNROLLED_LOOP_INDEX < NUM_SPOT_LIGHT_SHADOWS )
		spotLightShadow = spotLightShadows[ i ];
		directLight.color *= ( directLight.visible && receiveShadow ) ? getShadow( spotShadowMap[ i ], spotLightShadow.shadowMapSize, spotLightShadow.shadowIntensity, spotLightShadow.shadowBias, spotLightShadow.shadowRadius, vSpotLightCoord[ i ] ) : 1.0;
		#endif
		RE_Direct( directLight, geometryPosition, geometryNormal, geometryViewDir, geometryClearcoatNormal, material, reflectedLight );
	}
	#pragma unroll_loop_end
#endif
#if ( NUM_SUN_LIGHTS > 0 ) && defined( RE_Direct )
	SunLight sunLight;
	#if defined( USE_SHADOWMAP ) && NUM_SUN_LIGHT_SHADOWS > 0
	SunLightShadow sunLightShadow;
	#endif
	#pragma unroll_loop_start
	for ( int i = 0; i < NUM_SUN_LIGHTS; i ++ ) {
		sunLight = sunLights[ i ];
		getSunLightInfo( sunLight, directLight );
		#if defined( USE_SHADOWMAP ) && ( UNROLLED_LOOP_INDEX < NUM_SUN_LIGHT_SHADOWS )
		sunLightShadow = sunLightShadows[ i ];
		directLight.color *= ( directLight.visible && receiveShadow ) ? getSunShadow( sunShadowMap[ i ], sunLightShadow, UNROLLED_LOOP_INDEX ) : 1.0;
		#endif
		RE_Direct( directLight, geometryPosition, geometryNormal, geometryViewDir, geometryClearcoatNormal, material, reflectedLight );
	}
	#pragma unroll_loop_end
#endif
#if ( NUM_DIR_LIGHTS > 0 ) && defined( RE_Direct )
	DirectionalLight directionalLight;
	#if defined( USE_SHADOWMAP ) && NUM_DIR_LIGHT_SHADOWS > 0
	DirectionalLightShadow directionalLightShadow;
	#endif
	#pragma unroll_loop_start
	for ( int i = 0; i < NUM_DIR_LIGHTS; i ++ ) {
		directionalLight = directionalLights[ i ];
		getDirectionalLightInfo( directionalLight, directLight );
		#if defined( USE_SHADOWMAP ) && ( UNROLLED_LOOP_INDEX < NUM_DIR_LIGHT_SHADOWS )
		directionalLightShadow = directionalLightShadows[ i ];
		directLight.color *= ( directLight.visible && receiveShadow ) ? getShadow( directionalShadowMap[ i ], directionalLightShadow.shadowMapSize, directionalLightShadow.shadowIntensity, directionalLightShadow.shadowBias, directionalLightShadow.shadowRadius, vDirectionalShadowCoord[ i ] ) : 1.0;
		#endif
		RE_Direct( directLight, geometryPosition, geometryNormal, geometryViewDir, geometryClearcoatNormal, material, reflectedLight );
	}
	#pragma unroll_loop_end
#endif
#if ( NUM_RECT_AREA_LIGHTS > 0 ) && defined( RE_Direct_RectArea )
	RectAreaLight rectAreaLight;
	#pragma unroll_loop_start
	for ( int i = 0; i < NUM_RECT_AREA_LIGHTS; i ++ ) {
		rectAreaLight = rectAreaLights[ i ];
		RE_Direct_RectArea( rectAreaLight, geometryPosition, geometryNormal, geometryViewDir, geometryClearcoatNormal, material, reflectedLight );
	}
	#pragma unroll_loop_end
#endif
#if defined( RE_IndirectDiffuse )
	vec3 iblIrradiance = vec3( 0.0 );
	vec3 irradiance = getAmbientLightIrradiance( ambientLightColor );
	#if defined( USE_LIGHT_PROBES )
		irradiance += getLightProbeIrradiance( lightProbe, geometryNormal );
	#endif
	#if ( NUM_HEMI_LIGHTS > 0 )
		#pragma unroll_loop_start
		for ( int i = 0; i < NUM_HEMI_LIGHTS; i ++ ) {
			irradiance += getHemisphereLightIrradiance( hemisphereLights[ i ], geometryNormal );
		}
		#pragma unroll_loop_end
	#endif
	#if NUM_LIGHT_PROBE_GRIDS > 0
		vec3 probeWorldPos = ( ( vec4( geometryPosition, 1.0 ) - viewMatrix[ 3 ] ) * viewMatrix ).xyz;
		vec3 probeWorldNormal = transformNormalByInverseViewMatrix( geometryNormal, viewMatrix );
		int probeGrid = - 1;
		#pragma unroll_loop_start
		for ( int i = 0; i < NUM_LIGHT_PROBE_GRIDS; i ++ ) {
			if ( isInsideLightProbeGrid( probeWorldPos, probeWorldNormal, probesMin[ i ], probesMax[ i ], probesResolution[ i ] ) ) probeGrid = UNROLLED_LOOP_INDEX;
		}
		#pragma unroll_loop_end
		#pragma unroll_loop_start
		for ( int i = 0; i < NUM_LIGHT_PROBE_GRIDS; i ++ ) {
			if ( probeGrid == UNROLLED_LOOP_INDEX ) irradiance += getLightProbeGridIrradiance( probesSH[ i ], probesMin[ i ], probesMax[ i ], probesResolution[ i ], probeWorldPos, probeWorldNormal );
		}
		#pragma unroll_loop_end
	#endif
#endif
#if defined( RE_IndirectSpecular )
	vec3 radiance = vec3( 0.0 );
	vec3 clearcoatRadiance = vec3( 0.0 );
#endif`,pR=`#if defined( RE_IndirectDiffuse )
	#ifdef USE_LIGHTMAP
		vec4 lightMapTexel = texture2D( lightMap, vLightMapUv );
		vec3 lightMapIrradiance = lightMapTexel.rgb * lightMapIntensity;
		irradiance += lightMapIrradiance;
	#endif
	#if defined( USE_ENVMAP ) && defined( ENVMAP_TYPE_PMREM )
		#if defined( STANDARD ) || defined( LAMBERT ) || defined( PHONG )
			iblIrradiance += getIBLIrradiance( geometryNormal );
		#endif
	#endif
#endif
#if defined( USE_ENVMAP ) && defined( RE_IndirectSpecular )
	#ifdef USE_ANISOTROPY
		vec3 iblRadiance = getIBLAnisotropyRadiance( geometryViewDir, geometryNormal, material.roughness, material.anisotropyB, material.anisotropy );
	#else
		vec3 iblRadiance = getIBLRadiance( geometryViewDir, geometryNormal, material.roughness );
	#endif
	#ifdef USE_RETROREFLECTION
		#ifdef USE_ANISOTROPY
			vec3 retroIBLRadiance = getIBLAnisotropyRetroRadiance( geometryViewDir, geometryNormal, material.roughness, material.anisotropyB, material.anisotropy );
		#else
			vec3 retroIBLRadiance = getIBLRetroRadiance( geometryViewDir, geometryNormal, material.roughness );
		#endif
		iblRadiance = mix( iblRadiance, retroIBLRadiance, saturate( material.retroreflectivity ) );
	#endif
	radiance += iblRadiance;
	#ifdef USE_CLEARCOAT
		clearcoatRadiance += getIBLRadiance( geometryViewDir, geometryClearcoatNormal, material.clearcoatRoughness );
	#endif
#endif`,mR=`#if defined( RE_IndirectDiffuse )
	#if defined( LAMBERT ) || defined( PHONG )
		irradiance += iblIrradiance;
	#endif
	RE_IndirectDiffuse( irradiance, geometryPosition, geometryNormal, geometryViewDir, geometryClearcoatNormal, material, reflectedLight );
#endif
#if defined( RE_IndirectSpecular )
	RE_IndirectSpecular( radiance, iblIrradiance, clearcoatRadiance, geometryPosition, geometryNormal, geometryViewDir, geometryClearcoatNormal, material, reflectedLight );
#endif`,gR=`#if NUM_LIGHT_PROBE_GRIDS > 0
uniform highp sampler3D probesSH[ NUM_LIGHT_PROBE_GRIDS ];
uniform vec3 probesMin[ NUM_LIGHT_PROBE_GRIDS ];
uniform vec3 probesMax[ NUM_LIGHT_PROBE_GRIDS ];
uniform vec3 probesResolution[ NUM_LIGHT_PROBE_GRIDS ];
bool isInsideLightProbeGrid( vec3 worldPos, vec3 worldNormal, vec3 probesMin, vec3 probesMax, vec3 probesResolution ) {
	vec3 spacing = ( probesMax - probesMin ) / probesResolution;
	vec3 samplePos = worldPos + worldNormal * spacing * 0.5;
	vec3 margin = spacing * 0.01;
	return all( greaterThanEqual( samplePos, probesMin - margin ) ) && all( lessThanEqual( samplePos, probesMax + margin ) );
}
vec3 getLightProbeGridIrradiance( highp sampler3D probesSH, vec3 probesMin, vec3 probesMax, vec3 probesResolution, vec3 worldPos, vec3 worldNormal ) {
	vec3 res = probesResolution;
	vec3 gridRange = probesMax - probesMin;
	vec3 probeSpacing = gridRange / res;
	vec3 samplePos = worldPos + worldNormal * probeSpacing * 0.5;
	vec3 uvw = clamp( ( samplePos - probesMin ) / gridRange, 0.5 / res, 1.0 - 0.5 / res );
	float nz          = res.z;
	float paddedSlices = nz + 2.0;
	float atlasDepth  = 7.0 * paddedSlices;
	float uvZBase     = uvw.z * nz + 1.0;
	vec4 s0 = texture( probesSH, vec3( uvw.xy, ( uvZBase                       ) / atlasDepth ) );
	vec4 s1 = texture( probesSH, vec3( uvw.xy, ( uvZBase +       paddedSlices   ) / atlasDepth ) );
	vec4 s2 = texture( probesSH, vec3( uvw.xy, ( uvZBase + 2.0 * paddedSlices   ) / atlasDepth ) );
	vec4 s3 = texture( probesSH, vec3( uvw.xy, ( uvZBase + 3.0 * paddedSlices   ) / atlasDepth ) );
	vec4 s4 = texture( probesSH, vec3( uvw.xy, ( uvZBase + 4.0 * paddedSlices   ) / atlasDepth ) );
	vec4 s5 = texture( probesSH, vec3( uvw.xy, ( uvZBase + 5.0 * paddedSlices   ) / atlasDepth ) );
	vec4 s6 = texture( probesSH, vec3( uvw.xy, ( uvZBase + 6.0 * paddedSlices   ) / atlasDepth ) );
	vec3 c0 = s0.xyz;
	vec3 c1 = vec3( s0.w, s1.xy );
	vec3 c2 = vec3( s1.zw, s2.x );
	vec3 c3 = s2.yzw;
	vec3 c4 = s3.xyz;
	vec3 c5 = vec3( s3.w, s4.xy );
	vec3 c6 = vec3( s4.zw, s5.x );
	vec3 c7 = s5.yzw;
	vec3 c8 = s6.xyz;
	float x = worldNormal.x, y = worldNormal.y, z = worldNormal.z;
	vec3 result = c0 * 0.886227;
	result += c1 * 2.0 * 0.511664 * y;
	result += c2 * 2.0 * 0.511664 * z;
	result += c3 * 2.0 * 0.511664 * x;
	result += c4 * 2.0 * 0.429043 * x * y;
	result += c5 * 2.0 * 0.429043 * y * z;
	result += c6 * ( 0.743125 * z * z - 0.247708 );
	result += c7 * 2.0 * 0.429043 * x * z;
	result += c8 * 0.429043 * ( x * x - y * y );
	return max( result, vec3( 0.0 ) );
}
#endif`,vR=`#if defined( USE_LOGARITHMIC_DEPTH_BUFFER )
	gl_FragDepth = vIsPerspective == 0.0 ? gl_FragCoord.z : log2( vFragDepth ) * logDepthBufFC * 0.5;
#endif`,yR=`#if defined( USE_LOGARITHMIC_DEPTH_BUFFER )
	uniform float logDepthBufFC;
	varying float vFragDepth;
	varying float vIsPerspective;
#endif`,_R=`#ifdef USE_LOGARITHMIC_DEPTH_BUFFER
	varying float vFragDepth;
	varying float vIsPerspective;
#endif`,xR=`#ifdef USE_LOGARITHMIC_DEPTH_BUFFER
	vFragDepth = 1.0 + gl_Position.w;
	vIsPerspective = float( isPerspectiveMatrix( projectionMatrix ) );
#endif`,bR=`#ifdef USE_MAP
	vec4 sampledDiffuseColor = texture2D( map, vMapUv );
	#ifdef DECODE_VIDEO_TEXTURE
		sampledDiffuseColor = sRGBTransferEOTF( sampledDiffuseColor );
	#endif
	diffuseColor *= sampledDiffuseColor;
#endif`,SR=`#ifdef USE_MAP
	uniform sampler2D map;
#endif`,MR=`#if defined( USE_MAP ) || defined( USE_ALPHAMAP )
	#if defined( USE_POINTS_UV )
		vec2 uv = vUv;
	#else
		vec2 uv = ( uvTransform * vec3( gl_PointCoord.x, 1.0 - gl_PointCoord.y, 1 ) ).xy;
	#endif
#endif
#ifdef USE_MAP
	diffuseColor *= texture2D( map, uv );
#endif
#ifdef USE_ALPHAMAP
	diffuseColor.a *= texture2D( alphaMap, uv ).g;
#endif`,ER=`#if defined( USE_POINTS_UV )
	varying vec2 vUv;
#else
	#if defined( USE_MAP ) || defined( USE_ALPHAMAP )
		uniform mat3 uvTransform;
	#endif
#endif
#ifdef USE_MAP
	uniform sampler2D map;
#endif
#ifdef USE_ALPHAMAP
	uniform sampler2D alphaMap;
#endif`,AR=`float metalnessFactor = metalness;
#ifdef USE_METALNESSMAP
	vec4 texelMetalness = texture2D( metalnessMap, vMetalnessMapUv );
	metalnessFactor *= texelMetalness.b;
#endif`,wR=`#ifdef USE_METALNESSMAP
	uniform sampler2D metalnessMap;
#endif`,TR=`#ifdef USE_INSTANCING_MORPH
	float morphTargetInfluences[ MORPHTARGETS_COUNT ];
	float morphTargetBaseInfluence = texelFetch( morphTexture, ivec2( 0, gl_InstanceID ), 0 ).r;
	for ( int i = 0; i < MORPHTARGETS_COUNT; i ++ ) {
		morphTargetInfluences[i] =  texelFetch( morphTexture, ivec2( i + 1, gl_InstanceID ), 0 ).r;
	}
#endif`,RR=`#if defined( USE_MORPHCOLORS )
	#if defined( USE_COLOR_ALPHA )
		vColor *= morphTargetBaseInfluence;
	#elif defined( USE_COLOR )
		vColor.rgb *= morphTargetBaseInfluence;
	#endif
	for ( int i = 0; i < MORPHTARGETS_COUNT; i ++ ) {
		#if defined( USE_COLOR_ALPHA )
			if ( morphTargetInfluences[ i ] != 0.0 ) vColor += getMorph( gl_VertexID, i, 2 ) * morphTargetInfluences[ i ];
		#elif defined( USE_COLOR )
			if ( morphTargetInfluences[ i ] != 0.0 ) vColor.rgb += getMorph( gl_VertexID, i, 2 ).rgb * morphTargetInfluences[ i ];
		#endif
	}
#endif`,IR=`#ifdef USE_MORPHNORMALS
	objectNormal *= morphTargetBaseInfluence;
	for ( int i = 0; i < MORPHTARGETS_COUNT; i ++ ) {
		if ( morphTargetInfluences[ i ] != 0.0 ) objectNormal += getMorph( gl_VertexID, i, 1 ).xyz * morphTargetInfluences[ i ];
	}
#endif`,CR=`#ifdef USE_MORPHTARGETS
	#ifndef USE_INSTANCING_MORPH
		uniform float morphTargetBaseInfluence;
		uniform float morphTargetInfluences[ MORPHTARGETS_COUNT ];
	#endif
	uniform sampler2DArray morphTargetsTexture;
	uniform ivec2 morphTargetsTextureSize;
	vec4 getMorph( const in int vertexIndex, const in int morphTargetIndex, const in int offset ) {
		int texelIndex = vertexIndex * MORPHTARGETS_TEXTURE_STRIDE + offset;
		int y = texelIndex / morphTargetsTextureSize.x;
		int x = texelIndex - y * morphTargetsTextureSize.x;
		ivec3 morphUV = ivec3( x, y, morphTargetIndex );
		return texelFetch( morphTargetsTexture, morphUV, 0 );
	}
#endif`,NR=`#ifdef USE_MORPHTARGETS
	transformed *= morphTargetBaseInfluence;
	for ( int i = 0; i < MORPHTARGETS_COUNT; i ++ ) {
		if ( morphTargetInfluences[ i ] != 0.0 ) transformed += getMorph( gl_VertexID, i, 0 ).xyz * morphTargetInfluences[ i ];
	}
#endif`,PR=`float faceDirection = gl_FrontFacing ? 1.0 : - 1.0;
#ifdef FLAT_SHADED
	vec3 fdx = dFdx( vViewPosition );
	vec3 fdy = dFdy( vViewPosition );
	vec3 normal = normalize( cross( fdx, fdy ) );
#else
	vec3 normal = normalize( vNormal );
	#ifdef DOUBLE_SIDED
		normal *= faceDirection;
	#endif
#endif
#if defined( USE_NORMALMAP_TANGENTSPACE ) || defined( USE_CLEARCOAT_NORMALMAP ) || defined( USE_ANISOTROPY )
	#ifdef USE_TANGENT
		mat3 tbn = mat3( normalize( vTangent ), normalize( vBitangent ), normal );
	#else
		mat3 tbn = getTangentFrame( - vViewPosition, normal,
		#if defined( USE_NORMALMAP )
			vNormalMapUv
		#elif defined( USE_CLEARCOAT_NORMALMAP )
			vClearcoatNormalMapUv
		#else
			vUv
		#endif
		);
	#endif
	#ifdef DOUBLE_SIDED
		tbn[0] *= faceDirection;
		tbn[1] *= faceDirection;
	#endif
#endif
#ifdef USE_CLEARCOAT_NORMALMAP
	#ifdef USE_TANGENT
		mat3 tbn2 = mat3( normalize( vTangent ), normalize( vBitangent ), normal );
	#else
		mat3 tbn2 = getTangentFrame( - vViewPosition, normal, vClearcoatNormalMapUv );
	#endif
	#ifdef DOUBLE_SIDED
		tbn2[0] *= faceDirection;
		tbn2[1] *= faceDirection;
	#endif
#endif
vec3 nonPerturbedNormal = normal;`,LR=`#ifdef USE_NORMALMAP_OBJECTSPACE
	normal = texture2D( normalMap, vNormalMapUv ).xyz * 2.0 - 1.0;
	#ifdef FLIP_SIDED
		normal = - normal;
	#endif
	#ifdef DOUBLE_SIDED
		normal = normal * faceDirection;
	#endif
	normal = normalize( normalMatrix * normal );
#elif defined( USE_NORMALMAP_TANGENTSPACE )
	vec3 mapN = texture2D( normalMap, vNormalMapUv ).xyz * 2.0 - 1.0;
	#if defined( USE_PACKED_NORMALMAP )
		mapN = vec3( mapN.xy, sqrt( saturate( 1.0 - dot( mapN.xy, mapN.xy ) ) ) );
	#endif
	mapN.xy *= normalScale;
	normal = normalize( tbn * mapN );
#elif defined( USE_BUMPMAP )
	normal = perturbNormalArb( - vViewPosition, normal, dHdxy_fwd(), faceDirection );
#endif`,FR=`#ifndef FLAT_SHADED
	varying vec3 vNormal;
	#ifdef USE_TANGENT
		varying vec3 vTangent;
		varying vec3 vBitangent;
	#endif
#endif`,DR=`#ifndef FLAT_SHADED
	varying vec3 vNormal;
	#ifdef USE_TANGENT
		varying vec3 vTangent;
		varying vec3 vBitangent;
	#endif
#endif`,UR=`#ifndef FLAT_SHADED
	vNormal = normalize( transformedNormal );
	#ifdef USE_TANGENT
		vTangent = normalize( transformedTangent );
		vBitangent = normalize( cross( vNormal, vTangent ) * tangent.w );
		#ifdef FLIP_SIDED
			vBitangent = - vBitangent;
		#endif
	#endif
#endif`,BR=`#ifdef USE_NORMALMAP
	uniform sampler2D normalMap;
	uniform vec2 normalScale;
#endif
#ifdef USE_NORMALMAP_OBJECTSPACE
	uniform mat3 normalMatrix;
#endif
#if ! defined ( USE_TANGENT ) && ( defined ( USE_NORMALMAP_TANGENTSPACE ) || defined ( USE_CLEARCOAT_NORMALMAP ) || defined( USE_ANISOTROPY ) )
	mat3 getTangentFrame( vec3 eye_pos, vec3 surf_norm, vec2 uv ) {
		vec3 q0 = dFdx( eye_pos.xyz );
		vec3 q1 = dFdy( eye_pos.xyz );
		vec2 st0 = dFdx( uv.st );
		vec2 st1 = dFdy( uv.st );
		vec3 N = surf_norm;
		vec3 q1perp = cross( q1, N );
		vec3 q0perp = cross( N, q0 );
		vec3 T = q1perp * st0.x + q0perp * st1.x;
		vec3 B = q1perp * st0.y + q0perp * st1.y;
		float det = max( dot( T, T ), dot( B, B ) );
		float scale = ( det == 0.0 ) ? 0.0 : inversesqrt( det );
		return mat3( T * scale, B * scale, N );
	}
#endif`,OR=`#ifdef USE_CLEARCOAT
	vec3 clearcoatNormal = nonPerturbedNormal;
#endif`,kR=`#ifdef USE_CLEARCOAT_NORMALMAP
	vec3 clearcoatMapN = texture2D( clearcoatNormalMap, vClearcoatNormalMapUv ).xyz * 2.0 - 1.0;
	clearcoatMapN.xy *= clearcoatNormalScale;
	clearcoatNormal = normalize( tbn2 * clearcoatMapN );
#endif`,GR=`#ifdef USE_CLEARCOATMAP
	uniform sampler2D clearcoatMap;
#endif
#ifdef USE_CLEARCOAT_NORMALMAP
	uniform sampler2D clearcoatNormalMap;
	uniform vec2 clearcoatNormalScale;
#endif
#ifdef USE_CLEARCOAT_ROUGHNESSMAP
	uniform sampler2D clearcoatRoughnessMap;
#endif`,VR=`#ifdef USE_IRIDESCENCEMAP
	uniform sampler2D iridescenceMap;
#endif
#ifdef USE_IRIDESCENCE_THICKNESSMAP
	uniform sampler2D iridescenceThicknessMap;
#endif`,zR=`#ifdef OPAQUE
diffuseColor.a = 1.0;
#endif
#ifdef USE_TRANSMISSION
diffuseColor.a *= material.transmissionAlpha;
#endif
gl_FragColor = vec4( outgoingLight, diffuseColor.a );`,WR=`vec3 packNormalToRGB( const in vec3 normal ) {
	return normalize( normal ) * 0.5 + 0.5;
}
vec3 unpackRGBToNormal( const in vec3 rgb ) {
	return 2.0 * rgb.xyz - 1.0;
}
const float PackUpscale = 256. / 255.;const float UnpackDownscale = 255. / 256.;const float ShiftRight8 = 1. / 256.;
const float Inv255 = 1. / 255.;
const vec4 PackFactors = vec4( 1.0, 256.0, 256.0 * 256.0, 256.0 * 256.0 * 256.0 );
const vec2 UnpackFactors2 = vec2( UnpackDownscale, 1.0 / PackFactors.g );
const vec3 UnpackFactors3 = vec3( UnpackDownscale / PackFactors.rg, 1.0 / PackFactors.b );
const vec4 UnpackFactors4 = vec4( UnpackDownscale / PackFactors.rgb, 1.0 / PackFactors.a );
vec4 packDepthToRGBA( const in float v ) {
	if( v <= 0.0 )
		return vec4( 0., 0., 0., 0. );
	if( v >= 1.0 )
		return vec4( 1., 1., 1., 1. );
	float vuf;
	float af = modf( v * PackFactors.a, vuf );
	float bf = modf( vuf * ShiftRight8, vuf );
	float gf = modf( vuf * ShiftRight8, vuf );
	return vec4( vuf * Inv255, gf * PackUpscale, bf * PackUpscale, af );
}
vec3 packDepthToRGB( const in float v ) {
	if( v <= 0.0 )
		return vec3( 0., 0., 0. );
	if( v >= 1.0 )
		return vec3( 1., 1., 1. );
	float vuf;
	float bf = modf( v * PackFactors.b, vuf );
	float gf = modf( vuf * ShiftRight8, vuf );
	return vec3( vuf * Inv255, gf * PackUpscale, bf );
}
vec2 packDepthToRG( const in float v ) {
	if( v <= 0.0 )
		return vec2( 0., 0. );
	if( v >= 1.0 )
		return vec2( 1., 1. );
	float vuf;
	float gf = modf( v * 256., vuf );
	return vec2( vuf * Inv255, gf );
}
float unpackRGBAToDepth( const in vec4 v ) {
	return dot( v, UnpackFactors4 );
}
float unpackRGBToDepth( const in vec3 v ) {
	return dot( v, UnpackFactors3 );
}
float unpackRGToDepth( const in vec2 v ) {
	return v.r * UnpackFactors2.r + v.g * UnpackFactors2.g;
}
vec4 pack2HalfToRGBA( const in vec2 v ) {
	vec4 r = vec4( v.x, fract( v.x * 255.0 ), v.y, fract( v.y * 255.0 ) );
	return vec4( r.x - r.y / 255.0, r.y, r.z - r.w / 255.0, r.w );
}
vec2 unpackRGBATo2Half( const in vec4 v ) {
	return vec2( v.x + ( v.y / 255.0 ), v.z + ( v.w / 255.0 ) );
}
float viewZToOrthographicDepth( const in float viewZ, const in float near, const in float far ) {
	return ( viewZ + near ) / ( near - far );
}
float orthographicDepthToViewZ( const in float depth, const in float near, const in float far ) {
	#ifdef USE_REVERSED_DEPTH_BUFFER
	
		return depth * ( far - near ) - far;
	#else
		return depth * ( near - far ) - near;
	#endif
}
float viewZToPerspectiveDepth( const in float viewZ, const in float near, const in float far ) {
	return ( ( near + viewZ ) * far ) / ( ( far - near ) * viewZ );
}
float perspectiveDepthToViewZ( const in float depth, const in float near, const in float far ) {
	
	#ifdef USE_REVERSED_DEPTH_BUFFER
		return ( near * far ) / ( ( near - far ) * depth - near );
	#else
		return ( near * far ) / ( ( far - near ) * depth - far );
	#endif
}`,HR=`#ifdef PREMULTIPLIED_ALPHA
	gl_FragColor.rgb *= gl_FragColor.a;
#endif`,XR=`vec4 mvPosition = vec4( transformed, 1.0 );
#ifdef USE_BATCHING
	mvPosition = batchingMatrix * mvPosition;
#endif
#ifdef USE_INSTANCING
	mvPosition = instanceMatrix * mvPosition;
#endif
mvPosition = modelViewMatrix * mvPosition;
gl_Position = projectionMatrix * mvPosition;`,YR=`#ifdef DITHERING
	gl_FragColor.rgb = dithering( gl_FragColor.rgb );
#endif`,ZR=`#ifdef DITHERING
	vec3 dithering( vec3 color ) {
		float grid_position = rand( gl_FragCoord.xy );
		vec3 dither_shift_RGB = vec3( 0.25 / 255.0, -0.25 / 255.0, 0.25 / 255.0 );
		dither_shift_RGB = mix( 2.0 * dither_shift_RGB, -2.0 * dither_shift_RGB, grid_position );
		return color + dither_shift_RGB;
	}
#endif`,KR=`float roughnessFactor = roughness;
#ifdef USE_ROUGHNESSMAP
	vec4 texelRoughness = texture2D( roughnessMap, vRoughnessMapUv );
	roughnessFactor *= texelRoughness.g;
#endif`,JR=`#ifdef USE_ROUGHNESSMAP
	uniform sampler2D roughnessMap;
#endif`,qR=`#if NUM_SPOT_LIGHT_COORDS > 0
	varying vec4 vSpotLightCoord[ NUM_SPOT_LIGHT_COORDS ];
#endif
#if NUM_SPOT_LIGHT_MAPS > 0
	uniform sampler2D spotLightMap[ NUM_SPOT_LIGHT_MAPS ];
#endif
#ifdef USE_SHADOWMAP
	#if NUM_SUN_LIGHT_SHADOWS > 0
		#define SUN_LIGHT_CASCADES 2
		#if defined( SHADOWMAP_TYPE_PCF )
			uniform sampler2DShadow sunShadowMap[ NUM_SUN_LIGHT_SHADOWS ];
		#else
			uniform sampler2D sunShadowMap[ NUM_SUN_LIGHT_SHADOWS ];
		#endif
		uniform mat4 sunShadowMatrix[ NUM_SUN_LIGHT_SHADOWS * SUN_LIGHT_CASCADES ];
		uniform vec4 sunShadowCascade[ NUM_SUN_LIGHT_SHADOWS * SUN_LIGHT_CASCADES ];
		varying vec4 vSunShadowWorldPosition;
		varying vec3 vSunShadowWorldNormal;
		struct SunLightShadow {
			float shadowIntensity;
			float shadowBias;
			float shadowNormalBias;
			float shadowRadius;
			vec2 shadowMapSize;
		};
		uniform SunLightShadow sunLightShadows[ NUM_SUN_LIGHT_SHADOWS ];
	#endif
	#if NUM_DIR_LIGHT_SHADOWS > 0
		#if defined( SHADOWMAP_TYPE_PCF )
			uniform sampler2DShadow directionalShadowMap[ NUM_DIR_LIGHT_SHADOWS ];
		#else
			uniform sampler2D directionalShadowMap[ NUM_DIR_LIGHT_SHADOWS ];
		#endif
		varying vec4 vDirectionalShadowCoord[ NUM_DIR_LIGHT_SHADOWS ];
		struct DirectionalLightShadow {
			float shadowIntensity;
			float shadowBias;
			float shadowNormalBias;
			float shadowRadius;
			vec2 shadowMapSize;
		};
		uniform DirectionalLightShadow directionalLightShadows[ NUM_DIR_LIGHT_SHADOWS ];
	#endif
	#if NUM_SPOT_LIGHT_SHADOWS > 0
		#if defined( SHADOWMAP_TYPE_PCF )
			uniform sampler2DShadow spotShadowMap[ NUM_SPOT_LIGHT_SHADOWS ];
		#else
			uniform sampler2D spotShadowMap[ NUM_SPOT_LIGHT_SHADOWS ];
		#endif
		struct SpotLightShadow {
			float shadowIntensity;
			float shadowBias;
			float shadowNormalBias;
			float shadowRadius;
			vec2 shadowMapSize;
		};
		uniform SpotLightShadow spotLightShadows[ NUM_SPOT_LIGHT_SHADOWS ];
	#endif
	#if NUM_POINT_LIGHT_SHADOWS > 0
		#if defined( SHADOWMAP_TYPE_PCF )
			uniform samplerCubeShadow pointShadowMap[ NUM_POINT_LIGHT_SHADOWS ];
		#elif defined( SHADOWMAP_TYPE_BASIC )
			uniform samplerCube pointShadowMap[ NUM_POINT_LIGHT_SHADOWS ];
		#endif
		varying vec4 vPointShadowCoord[ NUM_POINT_LIGHT_SHADOWS ];
		struct PointLightShadow {
			float shadowIntensity;
			float shadowBias;
			float shadowNormalBias;
			float shadowRadius;
			vec2 shadowMapSize;
			float shadowCameraNear;
			float shadowCameraFar;
		};
		uniform PointLightShadow pointLightShadows[ NUM_POINT_LIGHT_SHADOWS ];
	#endif
	#if defined( SHADOWMAP_TYPE_PCF )
		float interleavedGradientNoise( vec2 position ) {
			return fract( 52.9829189 * fract( dot( position, vec2( 0.06711056, 0.00583715 ) ) ) );
		}
		vec2 vogelDiskSample( int sampleIndex, int samplesCount, float phi ) {
			const float goldenAngle = 2.399963229728653;
			float r = sqrt( ( float( sampleIndex ) + 0.5 ) / float( samplesCount ) );
			float theta = float( sampleIndex ) * goldenAngle + phi;
			return vec2( cos( theta ), sin( theta ) ) * r;
		}
	#endif
	#if defined( SHADOWMAP_TYPE_PCF )
		float getShadow( sampler2DShadow shadowMap, vec2 shadowMapSize, float shadowIntensity, float shadowBias, float shadowRadius, vec4 shadowCoord ) {
			float shadow = 1.0;
			shadowCoord.xyz /= shadowCoord.w;
			#ifdef USE_REVERSED_DEPTH_BUFFER
				shadowCoord.z -= shadowBias;
			#else
				shadowCoord.z += shadowBias;
			#endif
			bool inFrustum = shadowCoord.x >= 0.0 && shadowCoord.x <= 1.0 && shadowCoord.y >= 0.0 && shadowCoord.y <= 1.0;
			bool frustumTest = inFrustum && shadowCoord.z <= 1.0;
			if ( frustumTest ) {
				vec2 texelSize = vec2( 1.0 ) / shadowMapSize;
				vec2 radius = shadowRadius * texelSize;
				float phi = interleavedGradientNoise( gl_FragCoord.xy ) * PI2;
				shadow = (
					texture( shadowMap, vec3( shadowCoord.xy + vogelDiskSample( 0, 5, phi ) * radius, shadowCoord.z ) ) +
					texture( shadowMap, vec3( shadowCoord.xy + vogelDiskSample( 1, 5, phi ) * radius, shadowCoord.z ) ) +
					texture( shadowMap, vec3( shadowCoord.xy + vogelDiskSample( 2, 5, phi ) * radius, shadowCoord.z ) ) +
					texture( shadowMap, vec3( shadowCoord.xy + vogelDiskSample( 3, 5, phi ) * radius, shadowCoord.z ) ) +
					texture( shadowMap, vec3( shadowCoord.xy + vogelDiskSample( 4, 5, phi ) * radius, shadowCoord.z ) )
				) * 0.2;
			}
			return mix( 1.0, shadow, shadowIntensity );
		}
	#elif defined( SHADOWMAP_TYPE_VSM )
		float getShadow( sampler2D shadowMap, vec2 shadowMapSize, float shadowIntensity, float shadowBias, float shadowRadius, vec4 shadowCoord ) {
			float shadow = 1.0;
			shadowCoord.xyz /= shadowCoord.w;
			#ifdef USE_REVERSED_DEPTH_BUFFER
				shadowCoord.z -= shadowBias;
			#else
				shadowCoord.z += shadowBias;
			#endif
			bool inFrustum = shadowCoord.x >= 0.0 && shadowCoord.x <= 1.0 && shadowCoord.y >= 0.0 && shadowCoord.y <= 1.0;
			bool frustumTest = inFrustum && shadowCoord.z <= 1.0;
			if ( frustumTest ) {
				vec2 distribution = texture2D( shadowMap, shadowCoord.xy ).rg;
				float mean = distribution.x;
				float variance = distribution.y * distribution.y;
				#ifdef USE_REVERSED_DEPTH_BUFFER
					float hard_shadow = step( mean, shadowCoord.z );
				#else
					float hard_shadow = step( shadowCoord.z, mean );
				#endif
				
				if ( hard_shadow == 1.0 ) {
					shadow = 1.0;
				} else {
					variance = max( variance, 0.0000001 );
					float d = shadowCoord.z - mean;
					float p_max = variance / ( variance + d * d );
					p_max = clamp( ( p_max - 0.3 ) / 0.65, 0.0, 1.0 );
					shadow = max( hard_shadow, p_max );
				}
			}
			return mix( 1.0, shadow, shadowIntensity );
		}
	#else
		float getShadow( sampler2D shadowMap, vec2 shadowMapSize, float shadowIntensity, float shadowBias, float shadowRadius, vec4 shadowCoord ) {
			float shadow = 1.0;
			shadowCoord.xyz /= shadowCoord.w;
			#ifdef USE_REVERSED_DEPTH_BUFFER
				shadowCoord.z -= shadowBias;
			#else
				shadowCoord.z += shadowBias;
			#endif
			bool inFrustum = shadowCoord.x >= 0.0 && shadowCoord.x <= 1.0 && shadowCoord.y >= 0.0 && shadowCoord.y <= 1.0;
			bool frustumTest = inFrustum && shadowCoord.z <= 1.0;
			if ( frustumTest ) {
				float depth = texture2D( shadowMap, shadowCoord.xy ).r;
				#ifdef USE_REVERSED_DEPTH_BUFFER
					shadow = step( depth, shadowCoord.z );
				#else
					shadow = step( shadowCoord.z, depth );
				#endif
			}
			return mix( 1.0, shadow, shadowIntensity );
		}
	#endif
	#if NUM_SUN_LIGHT_SHADOWS > 0
		float getSunShadow(
			#if defined( SHADOWMAP_TYPE_PCF )
				sampler2DShadow shadowMap,
			#else
				sampler2D shadowMap,
			#endif
			SunLightShadow sunLightShadow,
			int shadowIndex
		) {
			vec4 shadowWorldPosition = vec4( vSunShadowWorldPosition.xyz + vSunShadowWorldNormal * sunLightShadow.shadowNormalBias, 1.0 );
			float viewDepth = vSunShadowWorldPosition.w;
			int cascadeOffset = shadowIndex * SUN_LIGHT_CASCADES;
			float shadow = 1.0;
			for ( int i = SUN_LIGHT_CASCADES - 1; i >= 0; i -- ) {
				vec4 cascade = sunShadowCascade[ cascadeOffset + i ];
				if ( viewDepth >= cascade.x && viewDepth < cascade.y ) {
					float cascadeShadow = getShadow(
						shadowMap,
						sunLightShadow.shadowMapSize,
						sunLightShadow.shadowIntensity,
						sunLightShadow.shadowBias,
						sunLightShadow.shadowRadius,
						sunShadowMatrix[ cascadeOffset + i ] * shadowWorldPosition
					);
					shadow = mix( cascadeShadow, shadow, smoothstep( cascade.z, cascade.y, viewDepth ) );
				}
			}
			return shadow;
		}
	#endif
	#if NUM_POINT_LIGHT_SHADOWS > 0
	#if defined( SHADOWMAP_TYPE_PCF )
	float getPointShadow( samplerCubeShadow shadowMap, vec2 shadowMapSize, float shadowIntensity, float shadowBias, float shadowRadius, vec4 shadowCoord, float shadowCameraNear, float shadowCameraFar ) {
		float shadow = 1.0;
		vec3 lightToPosition = shadowCoord.xyz;
		vec3 bd3D = normalize( lightToPosition );
		vec3 absVec = abs( lightToPosition );
		float viewSpaceZ = max( max( absVec.x, absVec.y ), absVec.z );
		if ( viewSpaceZ - shadowCameraFar <= 0.0 && viewSpaceZ - shadowCameraNear >= 0.0 ) {
			float lightDistance = length( lightToPosition );
			float depthRange = shadowCameraFar - shadowCameraNear;
			#ifdef USE_REVERSED_DEPTH_BUFFER
				float depthA = - shadowCameraNear / depthRange - shadowBias;
				float depthB = shadowCameraNear * shadowCameraFar / ( depthRange * lightDistance );
			#else
				float depthA = shadowCameraFar / depthRange + shadowBias;
				float depthB = - shadowCameraNear * shadowCameraFar / ( depthRange * lightDistance );
			#endif
			float texelSize = shadowRadius / shadowMapSize.x;
			vec3 absDir = abs( bd3D );
			vec3 tangent = absDir.x > absDir.z ? vec3( 0.0, 1.0, 0.0 ) : vec3( 1.0, 0.0, 0.0 );
			tangent = normalize( cross( bd3D, tangent ) );
			vec3 bitangent = cross( bd3D, tangent );
			float phi = interleavedGradientNoise( gl_FragCoord.xy ) * PI2;
			shadow = 0.0;
			for ( int i = 0; i < 5; i ++ ) {
				vec2 offset = vogelDiskSample( i, 5, phi );
				vec3 direction = bd3D + ( tangent * offset.x + bitangent * offset.y ) * texelSize;
				vec3 absDirection = abs( direction );
				float dp = depthA + depthB / max( max( absDirection.x, absDirection.y ), absDirection.z );
				shadow += texture( shadowMap, vec4( direction, dp ) );
			}
			shadow *= 0.2;
		}
		return mix( 1.0, shadow, shadowIntensity );
	}
	#elif defined( SHADOWMAP_TYPE_BASIC )
	float getPointShadow( samplerCube shadowMap, vec2 shadowMapSize, float shadowIntensity, float shadowBias, float shadowRadius, vec4 shadowCoord, float shadowCameraNear, float shadowCameraFar ) {
		float shadow = 1.0;
		vec3 lightToPosition = shadowCoord.xyz;
		vec3 absVec = abs( lightToPosition );
		float viewSpaceZ = max( max( absVec.x, absVec.y ), absVec.z );
		if ( viewSpaceZ - shadowCameraFar <= 0.0 && viewSpaceZ - shadowCameraNear >= 0.0 ) {
			float dp = ( shadowCameraFar * ( viewSpaceZ - shadowCameraNear ) ) / ( viewSpaceZ * ( shadowCameraFar - shadowCameraNear ) );
			dp += shadowBias;
			vec3 bd3D = normalize( lightToPosition );
			float depth = textureCube( shadowMap, bd3D ).r;
			#ifdef USE_REVERSED_DEPTH_BUFFER
				depth = 1.0 - depth;
			#endif
			shadow = step( dp, depth );
		}
		return mix( 1.0, shadow, shadowIntensity );
	}
	#endif
	#endif
#endif`,$R=`#if NUM_SPOT_LIGHT_COORDS > 0
	uniform mat4 spotLightMatrix[ NUM_SPOT_LIGHT_COORDS ];
	varying vec4 vSpotLightCoord[ NUM_SPOT_LIGHT_COORDS ];
#endif
#ifdef USE_SHADOWMAP
	#if NUM_SUN_LIGHT_SHADOWS > 0
		varying vec4 vSunShadowWorldPosition;
		varying vec3 vSunShadowWorldNormal;
	#endif
	#if NUM_DIR_LIGHT_SHADOWS > 0
		uniform mat4 directionalShadowMatrix[ NUM_DIR_LIGHT_SHADOWS ];
		varying vec4 vDirectionalShadowCoord[ NUM_DIR_LIGHT_SHADOWS ];
		struct DirectionalLightShadow {
			float shadowIntensity;
			float shadowBias;
			float shadowNormalBias;
			float shadowRadius;
			vec2 shadowMapSize;
		};
		uniform DirectionalLightShadow directionalLightShadows[ NUM_DIR_LIGHT_SHADOWS ];
	#endif
	#if NUM_SPOT_LIGHT_SHADOWS > 0
		struct SpotLightShadow {
			float shadowIntensity;
			float shadowBias;
			float shadowNormalBias;
			float shadowRadius;
			vec2 shadowMapSize;
		};
		uniform SpotLightShadow spotLightShadows[ NUM_SPOT_LIGHT_SHADOWS ];
	#endif
	#if NUM_POINT_LIGHT_SHADOWS > 0
		uniform mat4 pointShadowMatrix[ NUM_POINT_LIGHT_SHADOWS ];
		varying vec4 vPointShadowCoord[ NUM_POINT_LIGHT_SHADOWS ];
		struct PointLightShadow {
			float shadowIntensity;
			float shadowBias;
			float shadowNormalBias;
			float shadowRadius;
			vec2 shadowMapSize;
			float shadowCameraNear;
			float shadowCameraFar;
		};
		uniform PointLightShadow pointLightShadows[ NUM_POINT_LIGHT_SHADOWS ];
	#endif
#endif`,QR=`#if ( defined( USE_SHADOWMAP ) && ( NUM_DIR_LIGHT_SHADOWS > 0 || NUM_SUN_LIGHT_SHADOWS > 0 || NUM_POINT_LIGHT_SHADOWS > 0 ) ) || ( NUM_SPOT_LIGHT_COORDS > 0 )
	#ifdef HAS_NORMAL
		vec3 shadowWorldNormal = transformNormalByInverseViewMatrix( transformedNormal, viewMatrix );
	#else
		vec3 shadowWorldNormal = vec3( 0.0 );
	#endif
	vec4 shadowWorldPosition;
#endif
#if defined( USE_SHADOWMAP )
	#if NUM_SUN_LIGHT_SHADOWS > 0
		vSunShadowWorldPosition = vec4( worldPosition.xyz, - mvPosition.z );
		vSunShadowWorldNormal = shadowWorldNormal;
	#endif
	#if NUM_DIR_LIGHT_SHADOWS > 0
		#pragma unroll_loop_start
		for ( int i = 0; i < NUM_DIR_LIGHT_SHADOWS; i ++ ) {
			shadowWorldPosition = worldPosition + vec4( shadowWorldNormal * directionalLightShadows[ i ].shadowNormalBias, 0 );
			vDirectionalShadowCoord[ i ] = directionalShadowMatrix[ i ] * shadowWorldPosition;
		}
		#pragma unroll_loop_end
	#endif
	#if NUM_POINT_LIGHT_SHADOWS > 0
		#pragma unroll_loop_start
		for ( int i = 0; i < NUM_POINT_LIGHT_SHADOWS; i ++ ) {
			shadowWorldPosition = worldPosition + vec4( shadowWorldNormal * pointLightShadows[ i ].shadowNormalBias, 0 );
			vPointShadowCoord[ i ] = pointShadowMatrix[ i ] * shadowWorldPosition;
		}
		#pragma unroll_loop_end
	#endif
#endif
#if NUM_SPOT_LIGHT_COORDS > 0
	#pragma unroll_loop_start
	for ( int i = 0; i < NUM_SPOT_LIGHT_COORDS; i ++ ) {
		shadowWorldPosition = worldPosition;
		#if ( defined( USE_SHADOWMAP ) && UNROLLED_LOOP_INDEX < NUM_SPOT_LIGHT_SHADOWS )
			shadowWorldPosition.xyz += shadowWorldNormal * spotLightShadows[ i ].shadowNormalBias;
		#endif
		vSpotLightCoord[ i ] = spotLightMatrix[ i ] * shadowWorldPosition;
	}
	#pragma unroll_loop_end
#endif`,jR=`float getShadowMask() {
	float shadow = 1.0;
	#ifdef USE_SHADOWMAP
	#if NUM_SUN_LIGHT_SHADOWS > 0
	SunLightShadow sunLight;
	#pragma unroll_loop_start
	for ( int i = 0; i < NUM_SUN_LIGHT_SHADOWS; i ++ ) {
		sunLight = sunLightShadows[ i ];
		shadow *= receiveShadow ? getSunShadow( sunShadowMap[ i ], sunLight, UNROLLED_LOOP_INDEX ) : 1.0;
	}
	#pragma unroll_loop_end
	#endif
	#if NUM_DIR_LIGHT_SHADOWS > 0
	DirectionalLightShadow directionalLight;
	#pragma unroll_loop_start
	for ( int i = 0; i < NUM_DIR_LIGHT_SHADOWS; i ++ ) {
		directionalLight = directionalLightShadows[ i ];
		shadow *= receiveShadow ? getShadow( directionalShadowMap[ i ], directionalLight.shadowMapSize, directionalLight.shadowIntensity, directionalLight.shadowBias, directionalLight.shadowRadius, vDirectionalShadowCoord[ i ] ) : 1.0;
	}
	#pragma unroll_loop_end
	#endif
	#if NUM_SPOT_LIGHT_SHADOWS > 0
	SpotLightShadow spotLight;
	#pragma unroll_loop_start
	for ( int i = 0; i < NUM_SPOT_LIGHT_SHADOWS; i ++ ) {
		spotLight = spotLightShadows[ i ];
		shadow *= receiveShadow ? getShadow( spotShadowMap[ i ], spotLight.shadowMapSize, spotLight.shadowIntensity, spotLight.shadowBias, spotLight.shadowRadius, vSpotLightCoord[ i ] ) : 1.0;
	}
	#pragma unroll_loop_end
	#endif
	#if NUM_POINT_LIGHT_SHADOWS > 0 && ( defined( SHADOWMAP_TYPE_PCF ) || defined( SHADOWMAP_TYPE_BASIC ) )
	PointLightShadow pointLight;
	#pragma unroll_loop_start
	for ( int i = 0; i < NUM_POINT_LIGHT_SHADOWS; i ++ ) {
		pointLight = pointLightShadows[ i ];
		shadow *= receiveShadow ? getPointShadow( pointShadowMap[ i ], pointLight.shadowMapSize, pointLight.shadowIntensity, pointLight.shadowBias, pointLight.shadowRadius, vPointShadowCoord[ i ], pointLight.shadowCameraNear, pointLight.shadowCameraFar ) : 1.0;
	}
	#pragma unroll_loop_end
	#endif
	#endif
	return shadow;
}`,eI=`#ifdef USE_SKINNING
	mat4 boneMatX = getBoneMatrix( skinIndex.x );
	mat4 boneMatY = getBoneMatrix( skinIndex.y );
	mat4 boneMatZ = getBoneMatrix( skinIndex.z );
	mat4 boneMatW = getBoneMatrix( skinIndex.w );
#endif`,tI=`#ifdef USE_SKINNING
	uniform mat4 bindMatrix;
	uniform mat4 bindMatrixInverse;
	uniform highp sampler2D boneTexture;
	mat4 getBoneMatrix( const in float i ) {
		int size = textureSize( boneTexture, 0 ).x;
		int j = int( i ) * 4;
		int x = j % size;
		int y = j / size;
		vec4 v1 = texelFetch( boneTexture, ivec2( x, y ), 0 );
		vec4 v2 = texelFetch( boneTexture, ivec2( x + 1, y ), 0 );
		vec4 v3 = texelFetch( boneTexture, ivec2( x + 2, y ), 0 );
		vec4 v4 = texelFetch( boneTexture, ivec2( x + 3, y ), 0 );
		return mat4( v1, v2, v3, v4 );
	}
#endif`,nI=`#ifdef USE_SKINNING
	vec4 skinVertex = bindMatrix * vec4( transformed, 1.0 );
	vec4 skinned = vec4( 0.0 );
	skinned += boneMatX * skinVertex * skinWeight.x;
	skinned += boneMatY * skinVertex * skinWeight.y;
	skinned += boneMatZ * skinVertex * skinWeight.z;
	skinned += boneMatW * skinVertex * skinWeight.w;
	transformed = ( bindMatrixInverse * skinned ).xyz;
#endif`,iI=`#ifdef USE_SKINNING
	mat4 skinMatrix = mat4( 0.0 );
	skinMatrix += skinWeight.x * boneMatX;
	skinMatrix += skinWeight.y * boneMatY;
	skinMatrix += skinWeight.z * boneMatZ;
	skinMatrix += skinWeight.w * boneMatW;
	skinMatrix = bindMatrixInverse * skinMatrix * bindMatrix;
	objectNormal = vec4( skinMatrix * vec4( objectNormal, 0.0 ) ).xyz;
	#ifdef USE_TANGENT
		objectTangent = vec4( skinMatrix * vec4( objectTangent, 0.0 ) ).xyz;
	#endif
#endif`,rI=`float specularStrength;
#ifdef USE_SPECULARMAP
	vec4 texelSpecular = texture2D( specularMap, vSpecularMapUv );
	specularStrength = texelSpecular.r;
#else
	specularStrength = 1.0;
#endif`,sI=`#ifdef USE_SPECULARMAP
	uniform sampler2D specularMap;
#endif`,oI=`#if defined( TONE_MAPPING )
	gl_FragColor.rgb = toneMapping( gl_FragColor.rgb );
#endif`,aI=`#ifndef saturate
#define saturate( a ) clamp( a, 0.0, 1.0 )
#endif
uniform float toneMappingExposure;
vec3 LinearToneMapping( vec3 color ) {
	return saturate( toneMappingExposure * color );
}
vec3 ReinhardToneMapping( vec3 color ) {
	color *= toneMappingExposure;
	return saturate( color / ( vec3( 1.0 ) + color ) );
}
vec3 CineonToneMapping( vec3 color ) {
	color *= toneMappingExposure;
	color = max( vec3( 0.0 ), color - 0.004 );
	return pow( ( color * ( 6.2 * color + 0.5 ) ) / ( color * ( 6.2 * color + 1.7 ) + 0.06 ), vec3( 2.2 ) );
}
vec3 RRTAndODTFit( vec3 v ) {
	vec3 a = v * ( v + 0.0245786 ) - 0.000090537;
	vec3 b = v * ( 0.983729 * v + 0.4329510 ) + 0.238081;
	return a / b;
}
vec3 ACESFilmicToneMapping( vec3 color ) {
	const mat3 ACESInputMat = mat3(
		vec3( 0.59719, 0.07600, 0.02840 ),		vec3( 0.35458, 0.90834, 0.13383 ),
		vec3( 0.04823, 0.01566, 0.83777 )
	);
	const mat3 ACESOutputMat = mat3(
		vec3(  1.60475, -0.10208, -0.00327 ),		vec3( -0.53108,  1.10813, -0.07276 ),
		vec3( -0.07367, -0.00605,  1.07602 )
	);
	color *= toneMappingExposure / 0.6;
	color = ACESInputMat * color;
	color = RRTAndODTFit( color );
	color = ACESOutputMat * color;
	return saturate( color );
}
const mat3 LINEAR_REC2020_TO_LINEAR_SRGB = mat3(
	vec3( 1.6605, - 0.1246, - 0.0182 ),
	vec3( - 0.5876, 1.1329, - 0.1006 ),
	vec3( - 0.0728, - 0.0083, 1.1187 )
);
const mat3 LINEAR_SRGB_TO_LINEAR_REC2020 = mat3(
	vec3( 0.6274, 0.0691, 0.0164 ),
	vec3( 0.3293, 0.9195, 0.0880 ),
	vec3( 0.0433, 0.0113, 0.8956 )
);
vec3 agxDefaultContrastApprox( vec3 x ) {
	vec3 x2 = x * x;
	vec3 x4 = x2 * x2;
	return + 15.5 * x4 * x2
		- 40.14 * x4 * x
		+ 31.96 * x4
		- 6.868 * x2 * x
		+ 0.4298 * x2
		+ 0.1191 * x
		- 0.00232;
}
vec3 AgXToneMapping( vec3 color ) {
	const mat3 AgXInsetMatrix = mat3(
		vec3( 0.856627153315983, 0.137318972929847, 0.11189821299995 ),
		vec3( 0.0951212405381588, 0.761241990602591, 0.0767994186031903 ),
		vec3( 0.0482516061458583, 0.101439036467562, 0.811302368396859 )
	);
	const mat3 AgXOutsetMatrix = mat3(
		vec3( 1.1271005818144368, - 0.1413297634984383, - 0.14132976349843826 ),
		vec3( - 0.11060664309660323, 1.157823702216272, - 0.11060664309660294 ),
		vec3( - 0.016493938717834573, - 0.016493938717834257, 1.2519364065950405 )
	);
	const float AgxMinEv = - 12.47393;	const float AgxMaxEv = 4.026069;
	color *= toneMappingExposure;
	color = LINEAR_SRGB_TO_LINEAR_REC2020 * color;
	color = AgXInsetMatrix * color;
	color = max( color, 1e-10 );	color = log2( color );
	color = ( color - AgxMinEv ) / ( AgxMaxEv - AgxMinEv );
	color = clamp( color, 0.0, 1.0 );
	color = agxDefaultContrastApprox( color );
	color = AgXOutsetMatrix * color;
	color = pow( max( vec3( 0.0 ), color ), vec3( 2.2 ) );
	color = LINEAR_REC2020_TO_LINEAR_SRGB * color;
	color = clamp( color, 0.0, 1.0 );
	return color;
}
vec3 NeutralToneMapping( vec3 color ) {
	const float StartCompression = 0.8 - 0.04;
	const float Desaturation = 0.15;
	color *= toneMappingExposure;
	float x = min( color.r, min( color.g, color.b ) );
	float offset = x < 0.08 ? x - 6.25 * x * x : 0.04;
	color -= offset;
	float peak = max( color.r, max( color.g, color.b ) );
	if ( peak < StartCompression ) return color;
	float d = 1. - StartCompression;
	float newPeak = 1. - d * d / ( peak + d - StartCompression );
	color *= newPeak / peak;
	float g = 1. - 1. / ( Desaturation * ( peak - newPeak ) + 1. );
	return mix( color, vec3( newPeak ), g );
}
vec3 CustomToneMapping( vec3 color ) { return color; }`,lI=`#ifdef USE_TRANSMISSION
	material.transmission = transmission;
	material.transmissionAlpha = 1.0;
	material.thickness = thickness;
	material.attenuationDistance = attenuationDistance;
	material.attenuationColor = attenuationColor;
	#ifdef USE_TRANSMISSIONMAP
		material.transmission *= texture2D( transmissionMap, vTransmissionMapUv ).r;
	#endif
	#ifdef USE_THICKNESSMAP
		material.thickness *= texture2D( thicknessMap, vThicknessMapUv ).g;
	#endif
	vec3 pos = vWorldPosition;
	vec3 v = normalize( cameraPosition - pos );
	vec3 n = transformNormalByInverseViewMatrix( normal, viewMatrix );
	vec4 transmitted = getIBLVolumeRefraction(
		n, v, material.roughness, material.diffuseContribution, material.specularColorBlended, material.specularF90,
		pos, modelMatrix, viewMatrix, projectionMatrix, material.dispersion, material.ior, material.thickness,
		material.attenuationColor, material.attenuationDistance );
	material.transmissionAlpha = mix( material.transmissionAlpha, transmitted.a, material.transmission );
	totalDiffuse = mix( totalDiffuse, transmitted.rgb, material.transmission );
#endif`,cI=`#ifdef USE_TRANSMISSION
	uniform float transmission;
	uniform float thickness;
	uniform float attenuationDistance;
	uniform vec3 attenuationColor;
	#ifdef USE_TRANSMISSIONMAP
		uniform sampler2D transmissionMap;
	#endif
	#ifdef USE_THICKNESSMAP
		uniform sampler2D thicknessMap;
	#endif
	uniform vec2 transmissionSamplerSize;
	uniform sampler2D transmissionSamplerMap;
	uniform mat4 modelMatrix;
	uniform mat4 projectionMatrix;
	varying vec3 vWorldPosition;
	float w0( float a ) {
		return ( 1.0 / 6.0 ) * ( a * ( a * ( - a + 3.0 ) - 3.0 ) + 1.0 );
	}
	float w1( float a ) {
		return ( 1.0 / 6.0 ) * ( a *  a * ( 3.0 * a - 6.0 ) + 4.0 );
	}
	float w2( float a ){
		return ( 1.0 / 6.0 ) * ( a * ( a * ( - 3.0 * a + 3.0 ) + 3.0 ) + 1.0 );
	}
	float w3( float a ) {
		return ( 1.0 / 6.0 ) * ( a * a * a );
	}
	float g0( float a ) {
		return w0( a ) + w1( a );
	}
	float g1( float a ) {
		return w2( a ) + w3( a );
	}
	float h0( float a ) {
		return - 1.0 + w1( a ) / ( w0( a ) + w1( a ) );
	}
	float h1( float a ) {
		return 1.0 + w3( a ) / ( w2( a ) + w3( a ) );
	}
	vec4 bicubic( sampler2D tex, vec2 uv, vec4 texelSize, float lod ) {
		uv = uv * texelSize.zw + 0.5;
		vec2 iuv = floor( uv );
		vec2 fuv = fract( uv );
		float g0x = g0( fuv.x );
		float g1x = g1( fuv.x );
		float h0x = h0( fuv.x );
		float h1x = h1( fuv.x );
		float h0y = h0( fuv.y );
		float h1y = h1( fuv.y );
		vec2 p0 = ( vec2( iuv.x + h0x, iuv.y + h0y ) - 0.5 ) * texelSize.xy;
		vec2 p1 = ( vec2( iuv.x + h1x, iuv.y + h0y ) - 0.5 ) * texelSize.xy;
		vec2 p2 = ( vec2( iuv.x + h0x, iuv.y + h1y ) - 0.5 ) * texelSize.xy;
		vec2 p3 = ( vec2( iuv.x + h1x, iuv.y + h1y ) - 0.5 ) * texelSize.xy;
		return g0( fuv.y ) * ( g0x * textureLod( tex, p0, lod ) + g1x * textureLod( tex, p1, lod ) ) +
			g1( fuv.y ) * ( g0x * textureLod( tex, p2, lod ) + g1x * textureLod( tex, p3, lod ) );
	}
	vec4 textureBicubic( sampler2D sampler, vec2 uv, float lod ) {
		vec2 fLodSize = vec2( textureSize( sampler, int( lod ) ) );
		vec2 cLodSize = vec2( textureSize( sampler, int( lod + 1.0 ) ) );
		vec2 fLodSizeInv = 1.0 / fLodSize;
		vec2 cLodSizeInv = 1.0 / cLodSize;
		vec4 fSample = bicubic( sampler, uv, vec4( fLodSizeInv, fLodSize ), floor( lod ) );
		vec4 cSample = bicubic( sampler, uv, vec4( cLodSizeInv, cLodSize ), ceil( lod ) );
		return mix( fSample, cSample, fract( lod ) );
	}
	vec3 getVolumeTransmissionRay( const in vec3 n, const in vec3 v, const in float thickness, const in float ior, const in mat4 modelMatrix ) {
		vec3 refractionVector = refract( - v, normalize( n ), 1.0 / ior );
		vec3 modelScale;
		modelScale.x = length( vec3( modelMatrix[ 0 ].xyz ) );
		modelScale.y = length( vec3( modelMatrix[ 1 ].xyz ) );
		modelScale.z = length( vec3( modelMatrix[ 2 ].xyz ) );
		return normalize( refractionVector ) * thickness * modelScale;
	}
	float applyIorToRoughness( const in float roughness, const in float ior ) {
		return roughness * clamp( ior * 2.0 - 2.0, 0.0, 1.0 );
	}
	vec4 getTransmissionSample( const in vec2 fragCoord, const in float roughness, const in float ior ) {
		float lod = log2( transmissionSamplerSize.x ) * applyIorToRoughness( roughness, ior );
		return textureBicubic( transmissionSamplerMap, fragCoord.xy, lod );
	}
	vec3 volumeAttenuation( const in float transmissionDistance, const in vec3 attenuationColor, const in float attenuationDistance ) {
		if ( isinf( attenuationDistance ) ) {
			return vec3( 1.0 );
		} else {
			vec3 attenuationCoefficient = -log( attenuationColor ) / attenuationDistance;
			vec3 transmittance = exp( - attenuationCoefficient * transmissionDistance );			return transmittance;
		}
	}
	vec4 getIBLVolumeRefraction( const in vec3 n, const in vec3 v, const in float roughness, const in vec3 diffuseColor,
		const in vec3 specularColor, const in float specularF90, const in vec3 position, const in mat4 modelMatrix,
		const in mat4 viewMatrix, const in mat4 projMatrix, const in float dispersion, const in float ior, const in float thickness,
		const in vec3 attenuationColor, const in float attenuationDistance ) {
		vec4 transmittedLight;
		vec3 transmittance;
		#ifdef USE_DISPERSION
			float halfSpread = ( ior - 1.0 ) * 0.025 * dispersion;
			vec3 iors = vec3( ior - halfSpread, ior, ior + halfSpread );
			for ( int i = 0; i < 3; i ++ ) {
				vec3 transmissionRay = getVolumeTransmissionRay( n, v, thickness, iors[ i ], modelMatrix );
				vec3 refractedRayExit = position + transmissionRay;
				vec4 ndcPos = projMatrix * viewMatrix * vec4( refractedRayExit, 1.0 );
				vec2 refractionCoords = ndcPos.xy / ndcPos.w;
				refractionCoords += 1.0;
				refractionCoords /= 2.0;
				vec4 transmissionSample = getTransmissionSample( refractionCoords, roughness, iors[ i ] );
				transmittedLight[ i ] = transmissionSample[ i ];
				transmittedLight.a += transmissionSample.a;
				transmittance[ i ] = diffuseColor[ i ] * volumeAttenuation( length( transmissionRay ), attenuationColor, attenuationDistance )[ i ];
			}
			transmittedLight.a /= 3.0;
		#else
			vec3 transmissionRay = getVolumeTransmissionRay( n, v, thickness, ior, modelMatrix );
			vec3 refractedRayExit = position + transmissionRay;
			vec4 ndcPos = projMatrix * viewMatrix * vec4( refractedRayExit, 1.0 );
			vec2 refractionCoords = ndcPos.xy / ndcPos.w;
			refractionCoords += 1.0;
			refractionCoords /= 2.0;
			transmittedLight = getTransmissionSample( refractionCoords, roughness, ior );
			transmittance = diffuseColor * volumeAttenuation( length( transmissionRay ), attenuationColor, attenuationDistance );
		#endif
		vec3 attenuatedColor = transmittance * transmittedLight.rgb;
		vec3 F = EnvironmentBRDF( n, v, specularColor, specularF90, roughness );
		float transmittanceFactor = ( transmittance.r + transmittance.g + transmittance.b ) / 3.0;
		return vec4( ( 1.0 - F ) * attenuatedColor, 1.0 - ( 1.0 - transmittedLight.a ) * transmittanceFactor );
	}
#endif`,uI=`#if defined( USE_UV ) || defined( USE_ANISOTROPY )
	varying vec2 vUv;
#endif
#ifdef USE_MAP
	varying vec2 vMapUv;
#endif
#ifdef USE_ALPHAMAP
	varying vec2 vAlphaMapUv;
#endif
#ifdef USE_LIGHTMAP
	varying vec2 vLightMapUv;
#endif
#ifdef USE_AOMAP
	varying vec2 vAoMapUv;
#endif
#ifdef USE_BUMPMAP
	varying vec2 vBumpMapUv;
#endif
#ifdef USE_NORMALMAP
	varying vec2 vNormalMapUv;
#endif
#ifdef USE_EMISSIVEMAP
	varying vec2 vEmissiveMapUv;
#endif
#ifdef USE_METALNESSMAP
	varying vec2 vMetalnessMapUv;
#endif
#ifdef USE_ROUGHNESSMAP
	varying vec2 vRoughnessMapUv;
#endif
#ifdef USE_DIFFUSE_ROUGHNESSMAP
	varying vec2 vDiffuseRoughnessMapUv;
#endif
#ifdef USE_ANISOTROPYMAP
	varying vec2 vAnisotropyMapUv;
#endif
#ifdef USE_CLEARCOATMAP
	varying vec2 vClearcoatMapUv;
#endif
#ifdef USE_CLEARCOAT_NORMALMAP
	varying vec2 vClearcoatNormalMapUv;
#endif
#ifdef USE_CLEARCOAT_ROUGHNESSMAP
	varying vec2 vClearcoatRoughnessMapUv;
#endif
#ifdef USE_IRIDESCENCEMAP
	varying vec2 vIridescenceMapUv;
#endif
#ifdef USE_IRIDESCENCE_THICKNESSMAP
	varying vec2 vIridescenceThicknessMapUv;
#endif
#ifdef USE_SHEEN_COLORMAP
	varying vec2 vSheenColorMapUv;
#endif
#ifdef USE_SHEEN_ROUGHNESSMAP
	varying vec2 vSheenRoughnessMapUv;
#endif
#ifdef USE_SPECULARMAP
	varying vec2 vSpecularMapUv;
#endif
#ifdef USE_SPECULAR_COLORMAP
	varying vec2 vSpecularColorMapUv;
#endif
#ifdef USE_SPECULAR_INTENSITYMAP
	varying vec2 vSpecularIntensityMapUv;
#endif
#ifdef USE_TRANSMISSIONMAP
	uniform mat3 transmissionMapTransform;
	varying vec2 vTransmissionMapUv;
#endif
#ifdef USE_THICKNESSMAP
	uniform mat3 thicknessMapTransform;
	varying vec2 vThicknessMapUv;
#endif`,dI=`#if defined( USE_UV ) || defined( USE_ANISOTROPY )
	varying vec2 vUv;
#endif
#ifdef USE_MAP
	uniform mat3 mapTransform;
	varying vec2 vMapUv;
#endif
#ifdef USE_ALPHAMAP
	uniform mat3 alphaMapTransform;
	varying vec2 vAlphaMapUv;
#endif
#ifdef USE_LIGHTMAP
	uniform mat3 lightMapTransform;
	varying vec2 vLightMapUv;
#endif
#ifdef USE_AOMAP
	uniform mat3 aoMapTransform;
	varying vec2 vAoMapUv;
#endif
#ifdef USE_BUMPMAP
	uniform mat3 bumpMapTransform;
	varying vec2 vBumpMapUv;
#endif
#ifdef USE_NORMALMAP
	uniform mat3 normalMapTransform;
	varying vec2 vNormalMapUv;
#endif
#ifdef USE_DISPLACEMENTMAP
	uniform mat3 displacementMapTransform;
	varying vec2 vDisplacementMapUv;
#endif
#ifdef USE_EMISSIVEMAP
	uniform mat3 emissiveMapTransform;
	varying vec2 vEmissiveMapUv;
#endif
#ifdef USE_METALNESSMAP
	uniform mat3 metalnessMapTransform;
	varying vec2 vMetalnessMapUv;
#endif
#ifdef USE_ROUGHNESSMAP
	uniform mat3 roughnessMapTransform;
	varying vec2 vRoughnessMapUv;
#endif
#ifdef USE_DIFFUSE_ROUGHNESSMAP
	uniform mat3 diffuseRoughnessMapTransform;
	varying vec2 vDiffuseRoughnessMapUv;
#endif
#ifdef USE_ANISOTROPYMAP
	uniform mat3 anisotropyMapTransform;
	varying vec2 vAnisotropyMapUv;
#endif
#ifdef USE_CLEARCOATMAP
	uniform mat3 clearcoatMapTransform;
	varying vec2 vClearcoatMapUv;
#endif
#ifdef USE_CLEARCOAT_NORMALMAP
	uniform mat3 clearcoatNormalMapTransform;
	varying vec2 vClearcoatNormalMapUv;
#endif
#ifdef USE_CLEARCOAT_ROUGHNESSMAP
	uniform mat3 clearcoatRoughnessMapTransform;
	varying vec2 vClearcoatRoughnessMapUv;
#endif
#ifdef USE_SHEEN_COLORMAP
	uniform mat3 sheenColorMapTransform;
	varying vec2 vSheenColorMapUv;
#endif
#ifdef USE_SHEEN_ROUGHNESSMAP
	uniform mat3 sheenRoughnessMapTransform;
	varying vec2 vSheenRoughnessMapUv;
#endif
#ifdef USE_IRIDESCENCEMAP
	uniform mat3 iridescenceMapTransform;
	varying vec2 vIridescenceMapUv;
#endif
#ifdef USE_IRIDESCENCE_THICKNESSMAP
	uniform mat3 iridescenceThicknessMapTransform;
	varying vec2 vIridescenceThicknessMapUv;
#endif
#ifdef USE_SPECULARMAP
	uniform mat3 specularMapTransform;
	varying vec2 vSpecularMapUv;
#endif
#ifdef USE_SPECULAR_COLORMAP
	uniform mat3 specularColorMapTransform;
	varying vec2 vSpecularColorMapUv;
#endif
#ifdef USE_SPECULAR_INTENSITYMAP
	uniform mat3 specularIntensityMapTransform;
	varying vec2 vSpecularIntensityMapUv;
#endif
#ifdef USE_TRANSMISSIONMAP
	uniform mat3 transmissionMapTransform;
	varying vec2 vTransmissionMapUv;
#endif
#ifdef USE_THICKNESSMAP
	uniform mat3 thicknessMapTransform;
	varying vec2 vThicknessMapUv;
#endif`,hI=`#if defined( USE_UV ) || defined( USE_ANISOTROPY )
	vUv = vec3( uv, 1 ).xy;
#endif
#ifdef USE_MAP
	vMapUv = ( mapTransform * vec3( MAP_UV, 1 ) ).xy;
#endif
#ifdef USE_ALPHAMAP
	vAlphaMapUv = ( alphaMapTransform * vec3( ALPHAMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_LIGHTMAP
	vLightMapUv = ( lightMapTransform * vec3( LIGHTMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_AOMAP
	vAoMapUv = ( aoMapTransform * vec3( AOMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_BUMPMAP
	vBumpMapUv = ( bumpMapTransform * vec3( BUMPMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_NORMALMAP
	vNormalMapUv = ( normalMapTransform * vec3( NORMALMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_DISPLACEMENTMAP
	vDisplacementMapUv = ( displacementMapTransform * vec3( DISPLACEMENTMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_EMISSIVEMAP
	vEmissiveMapUv = ( emissiveMapTransform * vec3( EMISSIVEMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_METALNESSMAP
	vMetalnessMapUv = ( metalnessMapTransform * vec3( METALNESSMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_ROUGHNESSMAP
	vRoughnessMapUv = ( roughnessMapTransform * vec3( ROUGHNESSMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_DIFFUSE_ROUGHNESSMAP
	vDiffuseRoughnessMapUv = ( diffuseRoughnessMapTransform * vec3( DIFFUSE_ROUGHNESSMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_ANISOTROPYMAP
	vAnisotropyMapUv = ( anisotropyMapTransform * vec3( ANISOTROPYMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_CLEARCOATMAP
	vClearcoatMapUv = ( clearcoatMapTransform * vec3( CLEARCOATMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_CLEARCOAT_NORMALMAP
	vClearcoatNormalMapUv = ( clearcoatNormalMapTransform * vec3( CLEARCOAT_NORMALMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_CLEARCOAT_ROUGHNESSMAP
	vClearcoatRoughnessMapUv = ( clearcoatRoughnessMapTransform * vec3( CLEARCOAT_ROUGHNESSMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_IRIDESCENCEMAP
	vIridescenceMapUv = ( iridescenceMapTransform * vec3( IRIDESCENCEMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_IRIDESCENCE_THICKNESSMAP
	vIridescenceThicknessMapUv = ( iridescenceThicknessMapTransform * vec3( IRIDESCENCE_THICKNESSMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_SHEEN_COLORMAP
	vSheenColorMapUv = ( sheenColorMapTransform * vec3( SHEEN_COLORMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_SHEEN_ROUGHNESSMAP
	vSheenRoughnessMapUv = ( sheenRoughnessMapTransform * vec3( SHEEN_ROUGHNESSMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_SPECULARMAP
	vSpecularMapUv = ( specularMapTransform * vec3( SPECULARMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_SPECULAR_COLORMAP
	vSpecularColorMapUv = ( specularColorMapTransform * vec3( SPECULAR_COLORMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_SPECULAR_INTENSITYMAP
	vSpecularIntensityMapUv = ( specularIntensityMapTransform * vec3( SPECULAR_INTENSITYMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_TRANSMISSIONMAP
	vTransmissionMapUv = ( transmissionMapTransform * vec3( TRANSMISSIONMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_THICKNESSMAP
	vThicknessMapUv = ( thicknessMapTransform * vec3( THICKNESSMAP_UV, 1 ) ).xy;
#endif`,fI=`#if defined( USE_ENVMAP ) || defined( DISTANCE ) || defined ( USE_SHADOWMAP ) || defined ( USE_TRANSMISSION ) || NUM_SPOT_LIGHT_COORDS > 0
	vec4 worldPosition = vec4( transformed, 1.0 );
	#ifdef USE_BATCHING
		worldPosition = batchingMatrix * worldPosition;
	#endif
	#ifdef USE_INSTANCING
		worldPosition = instanceMatrix * worldPosition;
	#endif
	worldPosition = modelMatrix * worldPosition;
#endif`,pI=`varying vec2 vUv;
uniform mat3 uvTransform;
void main() {
	vUv = ( uvTransform * vec3( uv, 1 ) ).xy;
	gl_Position = vec4( position.xy, 1.0, 1.0 );
}`,mI=`uniform sampler2D t2D;
uniform float backgroundIntensity;
varying vec2 vUv;
void main() {
	vec4 texColor = texture2D( t2D, vUv );
	#ifdef DECODE_VIDEO_TEXTURE
		texColor = vec4( mix( pow( texColor.rgb * 0.9478672986 + vec3( 0.0521327014 ), vec3( 2.4 ) ), texColor.rgb * 0.0773993808, vec3( lessThanEqual( texColor.rgb, vec3( 0.04045 ) ) ) ), texColor.w );
	#endif
	texColor.rgb *= backgroundIntensity;
	gl_FragColor = texColor;
	#include <tonemapping_fragment>
	#include <colorspace_fragment>
}`,gI=`varying vec3 vWorldDirection;
#include <common>
void main() {
	vWorldDirection = transformDirection( position, modelMatrix );
	#include <begin_vertex>
	#include <project_vertex>
	gl_Position.z = gl_Position.w;
}`,vI=`uniform float backgroundBlurriness;
uniform float backgroundIntensity;
uniform mat3 backgroundRotation;
varying vec3 vWorldDirection;
#include <envmap_common_pars_fragment>
void main() {
	#ifdef ENVMAP_TYPE_PMREM
		vec4 texColor = textureLod( envMap, backgroundRotation * vWorldDirection, roughnessToMip( backgroundBlurriness ) );
	#else
		vec4 texColor = textureCube( envMap, backgroundRotation * vWorldDirection );
	#endif
	texColor.rgb *= backgroundIntensity;
	gl_FragColor = texColor;
	#include <tonemapping_fragment>
	#include <colorspace_fragment>
}`,yI=`varying vec3 vWorldDirection;
#include <common>
void main() {
	vWorldDirection = transformDirection( position, modelMatrix );
	#include <begin_vertex>
	#include <project_vertex>
	gl_Position.z = gl_Position.w;
}`,_I=`uniform samplerCube tCube;
uniform float tFlip;
uniform float opacity;
varying vec3 vWorldDirection;
void main() {
	vec4 texColor = textureCube( tCube, vec3( tFlip * vWorldDirection.x, vWorldDirection.yz ) );
	gl_FragColor = texColor;
	gl_FragColor.a *= opacity;
	#include <tonemapping_fragment>
	#include <colorspace_fragment>
}`,xI=`#include <common>
#include <batching_pars_vertex>
#include <uv_pars_vertex>
#include <displacementmap_pars_vertex>
#include <morphtarget_pars_vertex>
#include <skinning_pars_vertex>
#include <logdepthbuf_pars_vertex>
#include <clipping_planes_pars_vertex>
varying vec2 vHighPrecisionZW;
void main() {
	#include <uv_vertex>
	#include <batching_vertex>
	#include <skinbase_vertex>
	#include <morphinstance_vertex>
	#ifdef USE_DISPLACEMENTMAP
		#include <beginnormal_vertex>
		#include <morphnormal_vertex>
		#include <skinnormal_vertex>
	#endif
	#include <begin_vertex>
	#include <morphtarget_vertex>
	#include <skinning_vertex>
	#include <displacementmap_vertex>
	#include <project_vertex>
	#include <logdepthbuf_vertex>
	#include <clipping_planes_vertex>
	vHighPrecisionZW = gl_Position.zw;
}`,bI=`#if DEPTH_PACKING == 3200
	uniform float opacity;
#endif
#include <common>
#include <packing>
#include <uv_pars_fragment>
#include <map_pars_fragment>
#include <alphamap_pars_fragment>
#include <alphatest_pars_fragment>
#include <alphahash_pars_fragment>
#include <logdepthbuf_pars_fragment>
#include <clipping_planes_pars_fragment>
varying vec2 vHighPrecisionZW;
void main() {
	vec4 diffuseColor = vec4( 1.0 );
	#include <clipping_planes_fragment>
	#if DEPTH_PACKING == 3200
		diffuseColor.a = opacity;
	#endif
	#include <map_fragment>
	#include <alphamap_fragment>
	#include <alphatest_fragment>
	#include <alphahash_fragment>
	#include <logdepthbuf_fragment>
	#ifdef USE_REVERSED_DEPTH_BUFFER
		float fragCoordZ = vHighPrecisionZW[ 0 ] / vHighPrecisionZW[ 1 ];
	#else
		float fragCoordZ = 0.5 * vHighPrecisionZW[ 0 ] / vHighPrecisionZW[ 1 ] + 0.5;
	#endif
	#if DEPTH_PACKING == 3200
		gl_FragColor = vec4( vec3( 1.0 - fragCoordZ ), opacity );
	#elif DEPTH_PACKING == 3201
		gl_FragColor = packDepthToRGBA( fragCoordZ );
	#elif DEPTH_PACKING == 3202
		gl_FragColor = vec4( packDepthToRGB( fragCoordZ ), 1.0 );
	#elif DEPTH_PACKING == 3203
		gl_FragColor = vec4( packDepthToRG( fragCoordZ ), 0.0, 1.0 );
	#endif
}`,SI=`#define DISTANCE
varying vec3 vWorldPosition;
#include <common>
#include <batching_pars_vertex>
#include <uv_pars_vertex>
#include <displacementmap_pars_vertex>
#include <morphtarget_pars_vertex>
#include <skinning_pars_vertex>
#include <clipping_planes_pars_vertex>
void main() {
	#include <uv_vertex>
	#include <batching_vertex>
	#include <skinbase_vertex>
	#include <morphinstance_vertex>
	#ifdef USE_DISPLACEMENTMAP
		#include <beginnormal_vertex>
		#include <morphnormal_vertex>
		#include <skinnormal_vertex>
	#endif
	#include <begin_vertex>
	#include <morphtarget_vertex>
	#include <skinning_vertex>
	#include <displacementmap_vertex>
	#include <project_vertex>
	#include <worldpos_vertex>
	#include <clipping_planes_vertex>
	vWorldPosition = worldPosition.xyz;
}`,MI=`#define DISTANCE
uniform vec3 referencePosition;
uniform float nearDistance;
uniform float farDistance;
varying vec3 vWorldPosition;
#include <common>
#include <uv_pars_fragment>
#include <map_pars_fragment>
#include <alphamap_pars_fragment>
#include <alphatest_pars_fragment>
#include <alphahash_pars_fragment>
#include <clipping_planes_pars_fragment>
void main() {
	vec4 diffuseColor = vec4( 1.0 );
	#include <clipping_planes_fragment>
	#include <map_fragment>
	#include <alphamap_fragment>
	#include <alphatest_fragment>
	#include <alphahash_fragment>
	float dist = length( vWorldPosition - referencePosition );
	dist = ( dist - nearDistance ) / ( farDistance - nearDistance );
	dist = saturate( dist );
	gl_FragColor = vec4( dist, 0.0, 0.0, 1.0 );
}`,EI=`varying vec3 vWorldDirection;
#include <common>
void main() {
	vWorldDirection = transformDirection( position, modelMatrix );
	#include <begin_vertex>
	#include <project_vertex>
}`,AI=`uniform sampler2D tEquirect;
varying vec3 vWorldDirection;
#include <common>
void main() {
	vec3 direction = normalize( vWorldDirection );
	vec2 sampleUV = equirectUv( direction );
	gl_FragColor = texture2D( tEquirect, sampleUV );
	#include <tonemapping_fragment>
	#include <colorspace_fragment>
}`,wI=`uniform float scale;
attribute float lineDistance;
varying float vLineDistance;
#include <common>
#include <uv_pars_vertex>
#include <color_pars_vertex>
#include <fog_pars_vertex>
#include <morphtarget_pars_vertex>
#include <logdepthbuf_pars_vertex>
#include <clipping_planes_pars_vertex>
void main() {
	vLineDistance = scale * lineDistance;
	#include <uv_vertex>
	#include <color_vertex>
	#include <morphinstance_vertex>
	#include <morphcolor_vertex>
	#include <begin_vertex>
	#include <morphtarget_vertex>
	#include <project_vertex>
	#include <logdepthbuf_vertex>
	#include <clipping_planes_vertex>
	#include <fog_vertex>
}`,TI=`uniform vec3 diffuse;
uniform float opacity;
uniform float dashSize;
uniform float totalSize;
varying float vLineDistance;
#include <common>
#include <color_pars_fragment>
#include <uv_pars_fragment>
#include <map_pars_fragment>
#include <fog_pars_fragment>
#include <logdepthbuf_pars_fragment>
#include <clipping_planes_pars_fragment>
void main() {
	vec4 diffuseColor = vec4( diffuse, opacity );
	#include <clipping_planes_fragment>
	if ( mod( vLineDistance, totalSize ) > dashSize ) {
		discard;
	}
	vec3 outgoingLight = vec3( 0.0 );
	#include <logdepthbuf_fragment>
	#include <map_fragment>
	#include <color_fragment>
	outgoingLight = diffuseColor.rgb;
	#include <opaque_fragment>
	#include <tonemapping_fragment>
	#include <colorspace_fragment>
	#include <fog_fragment>
	#include <premultiplied_alpha_fragment>
}`,RI=`#include <common>
#include <batching_pars_vertex>
#include <uv_pars_vertex>
#include <envmap_pars_vertex>
#include <color_pars_vertex>
#include <fog_pars_vertex>
#include <morphtarget_pars_vertex>
#include <skinning_pars_vertex>
#include <logdepthbuf_pars_vertex>
#include <clipping_planes_pars_vertex>
void main() {
	#include <uv_vertex>
	#include <color_vertex>
	#include <morphinstance_vertex>
	#include <morphcolor_vertex>
	#include <batching_vertex>
	#if defined ( USE_ENVMAP ) || defined ( USE_SKINNING )
		#include <beginnormal_vertex>
		#include <morphnormal_vertex>
		#include <skinbase_vertex>
		#include <skinnormal_vertex>
		#include <defaultnormal_vertex>
	#endif
	#include <begin_vertex>
	#include <morphtarget_vertex>
	#include <skinning_vertex>
	#include <project_vertex>
	#include <logdepthbuf_vertex>
	#include <clipping_planes_vertex>
	#include <worldpos_vertex>
	#include <envmap_vertex>
	#include <fog_vertex>
}`,II=`uniform vec3 diffuse;
uniform float opacity;
#ifndef FLAT_SHADED
	varying vec3 vNormal;
#endif
#include <common>
#include <dithering_pars_fragment>
#include <color_pars_fragment>
#include <uv_pars_fragment>
#include <map_pars_fragment>
#include <alphamap_pars_fragment>
#include <alphatest_pars_fragment>
#include <alphahash_pars_fragment>
#include <aomap_pars_fragment>
#include <lightmap_pars_fragment>
#include <envmap_common_pars_fragment>
#include <envmap_pars_fragment>
#include <fog_pars_fragment>
#include <specularmap_pars_fragment>
#include <logdepthbuf_pars_fragment>
#include <clipping_planes_pars_fragment>
void main() {
	vec4 diffuseColor = vec4( diffuse, opacity );
	#include <clipping_planes_fragment>
	#include <logdepthbuf_fragment>
	#include <map_fragment>
	#include <color_fragment>
	#include <alphamap_fragment>
	#include <alphatest_fragment>
	#include <alphahash_fragment>
	#include <specularmap_fragment>
	ReflectedLight reflectedLight = ReflectedLight( vec3( 0.0 ), vec3( 0.0 ), vec3( 0.0 ), vec3( 0.0 ) );
	#ifdef USE_LIGHTMAP
		vec4 lightMapTexel = texture2D( lightMap, vLightMapUv );
		reflectedLight.indirectDiffuse += lightMapTexel.rgb * lightMapIntensity * RECIPROCAL_PI;
	#else
		reflectedLight.indirectDiffuse += vec3( 1.0 );
	#endif
	#include <aomap_fragment>
	reflectedLight.indirectDiffuse *= diffuseColor.rgb;
	vec3 outgoingLight = reflectedLight.indirectDiffuse;
	#include <envmap_fragment>
	#include <opaque_fragment>
	#include <tonemapping_fragment>
	#include <colorspace_fragment>
	#include <fog_fragment>
	#include <premultiplied_alpha_fragment>
	#include <dithering_fragment>
}`,CI=`#define LAMBERT
varying vec3 vViewPosition;
#include <common>
#include <batching_pars_vertex>
#include <uv_pars_vertex>
#include <displacementmap_pars_vertex>
#include <envmap_pars_vertex>
#include <color_pars_vertex>
#include <fog_pars_vertex>
#include <normal_pars_vertex>
#include <morphtarget_pars_vertex>
#include <skinning_pars_vertex>
#include <shadowmap_pars_vertex>
#include <logdepthbuf_pars_vertex>
#include <clipping_planes_pars_vertex>
void main() {
	#include <uv_vertex>
	#include <color_vertex>
	#include <morphinstance_vertex>
	#include <morphcolor_vertex>
	#include <batching_vertex>
	#include <beginnormal_vertex>
	#include <morphnormal_vertex>
	#include <skinbase_vertex>
	#include <skinnormal_vertex>
	#include <defaultnormal_vertex>
	#include <normal_vertex>
	#include <begin_vertex>
	#include <morphtarget_vertex>
	#include <skinning_vertex>
	#include <displacementmap_vertex>
	#include <project_vertex>
	#include <logdepthbuf_vertex>
	#include <clipping_planes_vertex>
	vViewPosition = - mvPosition.xyz;
	#include <worldpos_vertex>
	#include <envmap_vertex>
	#include <shadowmap_vertex>
	#include <fog_vertex>
}`,NI=`#define LAMBERT
uniform vec3 diffuse;
uniform vec3 emissive;
uniform float opacity;
#include <common>
#include <dithering_pars_fragment>
#include <color_pars_fragment>
#include <uv_pars_fragment>
#include <map_pars_fragment>
#include <alphamap_pars_fragment>
#include <alphatest_pars_fragment>
#include <alphahash_pars_fragment>
#include <aomap_pars_fragment>
#include <lightmap_pars_fragment>
#include <emissivemap_pars_fragment>
#include <envmap_common_pars_fragment>
#include <envmap_pars_fragment>
#include <envmap_physical_pars_fragment>
#include <fog_pars_fragment>
#include <bsdfs>
#include <lights_pars_begin>
#include <normal_pars_fragment>
#include <lights_lambert_pars_fragment>
#include <shadowmap_pars_fragment>
#include <bumpmap_pars_fragment>
#include <normalmap_pars_fragment>
#include <specularmap_pars_fragment>
#include <logdepthbuf_pars_fragment>
#include <clipping_planes_pars_fragment>
void main() {
	vec4 diffuseColor = vec4( diffuse, opacity );
	#include <clipping_planes_fragment>
	ReflectedLight reflectedLight = ReflectedLight( vec3( 0.0 ), vec3( 0.0 ), vec3( 0.0 ), vec3( 0.0 ) );
	vec3 totalEmissiveRadiance = emissive;
	#include <logdepthbuf_fragment>
	#include <map_fragment>
	#include <color_fragment>
	#include <alphamap_fragment>
	#include <alphatest_fragment>
	#include <alphahash_fragment>
	#include <specularmap_fragment>
	#include <normal_fragment_begin>
	#include <normal_fragment_maps>
	#include <emissivemap_fragment>
	#include <lights_lambert_fragment>
	#include <lights_fragment_begin>
	#include <lights_fragment_maps>
	#include <lights_fragment_end>
	#include <aomap_fragment>
	vec3 outgoingLight = reflectedLight.directDiffuse + reflectedLight.indirectDiffuse + totalEmissiveRadiance;
	#include <envmap_fragment>
	#include <opaque_fragment>
	#include <tonemapping_fragment>
	#include <colorspace_fragment>
	#include <fog_fragment>
	#include <premultiplied_alpha_fragment>
	#include <dithering_fragment>
}`,PI=`#define MATCAP
varying vec3 vViewPosition;
#include <common>
#include <batching_pars_vertex>
#include <uv_pars_vertex>
#include <color_pars_vertex>
#include <displacementmap_pars_vertex>
#include <fog_pars_vertex>
#include <normal_pars_vertex>
#include <morphtarget_pars_vertex>
#include <skinning_pars_vertex>
#include <logdepthbuf_pars_vertex>
#include <clipping_planes_pars_vertex>
void main() {
	#include <uv_vertex>
	#include <color_vertex>
	#include <morphinstance_vertex>
	#include <morphcolor_vertex>
	#include <batching_vertex>
	#include <beginnormal_vertex>
	#include <morphnormal_vertex>
	#include <skinbase_vertex>
	#include <skinnormal_vertex>
	#include <defaultnormal_vertex>
	#include <normal_vertex>
	#include <begin_vertex>
	#include <morphtarget_vertex>
	#include <skinning_vertex>
	#include <displacementmap_vertex>
	#include <project_vertex>
	#include <logdepthbuf_vertex>
	#include <clipping_planes_vertex>
	#include <fog_vertex>
	vViewPosition = - mvPosition.xyz;
}`,LI=`#define MATCAP
uniform vec3 diffuse;
uniform float opacity;
uniform sampler2D matcap;
varying vec3 vViewPosition;
#include <common>
#include <dithering_pars_fragment>
#include <color_pars_fragment>
#include <uv_pars_fragment>
#include <map_pars_fragment>
#include <alphamap_pars_fragment>
#include <alphatest_pars_fragment>
#include <alphahash_pars_fragment>
#include <fog_pars_fragment>
#include <normal_pars_fragment>
#include <bumpmap_pars_fragment>
#include <normalmap_pars_fragment>
#include <logdepthbuf_pars_fragment>
#include <clipping_planes_pars_fragment>
void main() {
	vec4 diffuseColor = vec4( diffuse, opacity );
	#include <clipping_planes_fragment>
	#include <logdepthbuf_fragment>
	#include <map_fragment>
	#include <color_fragment>
	#include <alphamap_fragment>
	#include <alphatest_fragment>
	#include <alphahash_fragment>
	#include <normal_fragment_begin>
	#include <normal_fragment_maps>
	vec3 viewDir = normalize( vViewPosition );
	vec3 x = normalize( vec3( viewDir.z, 0.0, - viewDir.x ) );
	vec3 y = cross( viewDir, x );
	vec2 uv = vec2( dot( x, normal ), dot( y, normal ) ) * 0.495 + 0.5;
	#ifdef USE_MATCAP
		vec4 matcapColor = texture2D( matcap, uv );
	#else
		vec4 matcapColor = vec4( vec3( mix( 0.2, 0.8, uv.y ) ), 1.0 );
	#endif
	vec3 outgoingLight = diffuseColor.rgb * matcapColor.rgb;
	#include <opaque_fragment>
	#include <tonemapping_fragment>
	#include <colorspace_fragment>
	#include <fog_fragment>
	#include <premultiplied_alpha_fragment>
	#include <dithering_fragment>
}`,FI=`#define NORMAL
#if defined( FLAT_SHADED ) || defined( USE_BUMPMAP ) || defined( USE_NORMALMAP_TANGENTSPACE )
	varying vec3 vViewPosition;
#endif
#include <common>
#include <batching_pars_vertex>
#include <uv_pars_vertex>
#include <displacementmap_pars_vertex>
#include <normal_pars_vertex>
#include <morphtarget_pars_vertex>
#include <skinning_pars_vertex>
#include <logdepthbuf_pars_vertex>
#include <clipping_planes_pars_vertex>
void main() {
	#include <uv_vertex>
	#include <batching_vertex>
	#include <beginnormal_vertex>
	#include <morphinstance_vertex>
	#include <morphnormal_vertex>
	#include <skinbase_vertex>
	#include <skinnormal_vertex>
	#include <defaultnormal_vertex>
	#include <normal_vertex>
	#include <begin_vertex>
	#include <morphtarget_vertex>
	#include <skinning_vertex>
	#include <displacementmap_vertex>
	#include <project_vertex>
	#include <logdepthbuf_vertex>
	#include <clipping_planes_vertex>
#if defined( FLAT_SHADED ) || defined( USE_BUMPMAP ) || defined( USE_NORMALMAP_TANGENTSPACE )
	vViewPosition = - mvPosition.xyz;
#endif
}`,DI=`#define NORMAL
uniform float opacity;
#if defined( FLAT_SHADED ) || defined( USE_BUMPMAP ) || defined( USE_NORMALMAP_TANGENTSPACE )
	varying vec3 vViewPosition;
#endif
#include <uv_pars_fragment>
#include <normal_pars_fragment>
#include <bumpmap_pars_fragment>
#include <normalmap_pars_fragment>
#include <logdepthbuf_pars_fragment>
#include <clipping_planes_pars_fragment>
void main() {
	vec4 diffuseColor = vec4( 0.0, 0.0, 0.0, opacity );
	#include <clipping_planes_fragment>
	#include <logdepthbuf_fragment>
	#include <normal_fragment_begin>
	#include <normal_fragment_maps>
	gl_FragColor = vec4( normalize( normal ) * 0.5 + 0.5, diffuseColor.a );
	#ifdef OPAQUE
		gl_FragColor.a = 1.0;
	#endif
}`,UI=`#define PHONG
varying vec3 vViewPosition;
#include <common>
#include <batching_pars_vertex>
#include <uv_pars_vertex>
#include <displacementmap_pars_vertex>
#include <envmap_pars_vertex>
#include <color_pars_vertex>
#include <fog_pars_vertex>
#include <normal_pars_vertex>
#include <morphtarget_pars_vertex>
#include <skinning_pars_vertex>
#include <shadowmap_pars_vertex>
#include <logdepthbuf_pars_vertex>
#include <clipping_planes_pars_vertex>
void main() {
	#include <uv_vertex>
	#include <color_vertex>
	#include <morphcolor_vertex>
	#include <batching_vertex>
	#include <beginnormal_vertex>
	#include <morphinstance_vertex>
	#include <morphnormal_vertex>
	#include <skinbase_vertex>
	#include <skinnormal_vertex>
	#include <defaultnormal_vertex>
	#include <normal_vertex>
	#include <begin_vertex>
	#include <morphtarget_vertex>
	#include <skinning_vertex>
	#include <displacementmap_vertex>
	#include <project_vertex>
	#include <logdepthbuf_vertex>
	#include <clipping_planes_vertex>
	vViewPosition = - mvPosition.xyz;
	#include <worldpos_vertex>
	#include <envmap_vertex>
	#include <shadowmap_vertex>
	#include <fog_vertex>
}`,BI=`#define PHONG
uniform vec3 diffuse;
uniform vec3 emissive;
uniform vec3 specular;
uniform float shininess;
uniform float opacity;
#include <common>
#include <dithering_pars_fragment>
#include <color_pars_fragment>
#include <uv_pars_fragment>
#include <map_pars_fragment>
#include <alphamap_pars_fragment>
#include <alphatest_pars_fragment>
#include <alphahash_pars_fragment>
#include <aomap_pars_fragment>
#include <lightmap_pars_fragment>
#include <emissivemap_pars_fragment>
#include <envmap_common_pars_fragment>
#include <envmap_pars_fragment>
#include <envmap_physical_pars_fragment>
#include <fog_pars_fragment>
#include <bsdfs>
#include <lights_pars_begin>
#include <normal_pars_fragment>
#include <lights_phong_pars_fragment>
#include <shadowmap_pars_fragment>
#include <bumpmap_pars_fragment>
#include <normalmap_pars_fragment>
#include <specularmap_pars_fragment>
#include <logdepthbuf_pars_fragment>
#include <clipping_planes_pars_fragment>
void main() {
	vec4 diffuseColor = vec4( diffuse, opacity );
	#include <clipping_planes_fragment>
	ReflectedLight reflectedLight = ReflectedLight( vec3( 0.0 ), vec3( 0.0 ), vec3( 0.0 ), vec3( 0.0 ) );
	vec3 totalEmissiveRadiance = emissive;
	#include <logdepthbuf_fragment>
	#include <map_fragment>
	#include <color_fragment>
	#include <alphamap_fragment>
	#include <alphatest_fragment>
	#include <alphahash_fragment>
	#include <specularmap_fragment>
	#include <normal_fragment_begin>
	#include <normal_fragment_maps>
	#include <emissivemap_fragment>
	#include <lights_phong_fragment>
	#include <lights_fragment_begin>
	#include <lights_fragment_maps>
	#include <lights_fragment_end>
	#include <aomap_fragment>
	vec3 outgoingLight = reflectedLight.directDiffuse + reflectedLight.indirectDiffuse + reflectedLight.directSpecular + reflectedLight.indirectSpecular + totalEmissiveRadiance;
	#include <envmap_fragment>
	#include <opaque_fragment>
	#include <tonemapping_fragment>
	#include <colorspace_fragment>
	#include <fog_fragment>
	#include <premultiplied_alpha_fragment>
	#include <dithering_fragment>
}`,OI=`#define STANDARD
varying vec3 vViewPosition;
#ifdef USE_TRANSMISSION
	varying vec3 vWorldPosition;
#endif
#include <common>
#include <batching_pars_vertex>
#include <uv_pars_vertex>
#include <displacementmap_pars_vertex>
#include <color_pars_vertex>
#include <fog_pars_vertex>
#include <normal_pars_vertex>
#include <morphtarget_pars_vertex>
#include <skinning_pars_vertex>
#include <shadowmap_pars_vertex>
#include <logdepthbuf_pars_vertex>
#include <clipping_planes_pars_vertex>
void main() {
	#include <uv_vertex>
	#include <color_vertex>
	#include <morphinstance_vertex>
	#include <morphcolor_vertex>
	#include <batching_vertex>
	#include <beginnormal_vertex>
	#include <morphnormal_vertex>
	#include <skinbase_vertex>
	#include <skinnormal_vertex>
	#include <defaultnormal_vertex>
	#include <normal_vertex>
	#include <begin_vertex>
	#include <morphtarget_vertex>
	#include <skinning_vertex>
	#include <displacementmap_vertex>
	#include <project_vertex>
	#include <logdepthbuf_vertex>
	#include <clipping_planes_vertex>
	vViewPosition = - mvPosition.xyz;
	#include <worldpos_vertex>
	#include <shadowmap_vertex>
	#include <fog_vertex>
#ifdef USE_TRANSMISSION
	vWorldPosition = worldPosition.xyz;
#endif
}`,kI=`#define STANDARD
#ifdef PHYSICAL
	#define IOR
	#define USE_SPECULAR
#endif
uniform vec3 diffuse;
uniform vec3 emissive;
uniform float roughness;
uniform float metalness;
uniform float opacity;
#ifdef IOR
	uniform float ior;
#endif
#ifdef USE_SPECULAR
	uniform float specularIntensity;
	uniform vec3 specularColor;
	#ifdef USE_SPECULAR_COLORMAP
		uniform sampler2D specularColorMap;
	#endif
	#ifdef USE_SPECULAR_INTENSITYMAP
		uniform sampler2D specularIntensityMap;
	#endif
#endif
#ifdef USE_CLEARCOAT
	uniform float clearcoat;
	uniform float clearcoatRoughness;
#endif
#ifdef USE_DIFFUSE_ROUGHNESS
	uniform float diffuseRoughness;
	#ifdef USE_DIFFUSE_ROUGHNESSMAP
		uniform sampler2D diffuseRoughnessMap;
	#endif
#endif
#ifdef USE_DISPERSION
	uniform float dispersion;
#endif
#ifdef USE_RETROREFLECTION
	uniform float retroreflectivity;
#endif
#ifdef USE_IRIDESCENCE
	uniform float iridescence;
	uniform float iridescenceIOR;
	uniform float iridescenceThicknessMinimum;
	uniform float iridescenceThicknessMaximum;
#endif
#ifdef USE_SHEEN
	uniform vec3 sheenColor;
	uniform float sheenRoughness;
	#ifdef USE_SHEEN_COLORMAP
		uniform sampler2D sheenColorMap;
	#endif
	#ifdef USE_SHEEN_ROUGHNESSMAP
		uniform sampler2D sheenRoughnessMap;
	#endif
#endif
#ifdef USE_ANISOTROPY
	uniform vec2 anisotropyVector;
	#ifdef USE_ANISOTROPYMAP
		uniform sampler2D anisotropyMap;
	#endif
#endif
varying vec3 vViewPosition;
#include <common>
#include <dithering_pars_fragment>
#include <color_pars_fragment>
#include <uv_pars_fragment>
#include <map_pars_fragment>
#include <alphamap_pars_fragment>
#include <alphatest_pars_fragment>
#include <alphahash_pars_fragment>
#include <aomap_pars_fragment>
#include <lightmap_pars_fragment>
#include <emissivemap_pars_fragment>
#include <iridescence_fragment>
#include <envmap_common_pars_fragment>
#include <envmap_physical_pars_fragment>
#include <fog_pars_fragment>
#include <lights_pars_begin>
#include <normal_pars_fragment>
#include <lights_physical_pars_fragment>
#include <transmission_pars_fragment>
#include <shadowmap_pars_fragment>
#include <bumpmap_pars_fragment>
#include <normalmap_pars_fragment>
#include <clearcoat_pars_fragment>
#include <iridescence_pars_fragment>
#include <roughnessmap_pars_fragment>
#include <metalnessmap_pars_fragment>
#include <logdepthbuf_pars_fragment>
#include <clipping_planes_pars_fragment>
void main() {
	vec4 diffuseColor = vec4( diffuse, opacity );
	#include <clipping_planes_fragment>
	ReflectedLight reflectedLight = ReflectedLight( vec3( 0.0 ), vec3( 0.0 ), vec3( 0.0 ), vec3( 0.0 ) );
	vec3 totalEmissiveRadiance = emissive;
	#include <logdepthbuf_fragment>
	#include <map_fragment>
	#include <color_fragment>
	#include <alphamap_fragment>
	#include <alphatest_fragment>
	#include <alphahash_fragment>
	#include <roughnessmap_fragment>
	#include <metalnessmap_fragment>
	#include <normal_fragment_begin>
	#include <normal_fragment_maps>
	#include <clearcoat_normal_fragment_begin>
	#include <clearcoat_normal_fragment_maps>
	#include <emissivemap_fragment>
	#include <lights_physical_fragment>
	#include <lights_fragment_begin>
	#include <lights_fragment_maps>
	#include <lights_fragment_end>
	#include <aomap_fragment>
	vec3 totalDiffuse = reflectedLight.directDiffuse + reflectedLight.indirectDiffuse;
	vec3 totalSpecular = reflectedLight.directSpecular + reflectedLight.indirectSpecular;
	#include <transmission_fragment>
	vec3 outgoingLight = totalDiffuse + totalSpecular + totalEmissiveRadiance;
	#ifdef USE_SHEEN
 
		outgoingLight = outgoingLight + sheenSpecularDirect + sheenSpecularIndirect;
 
 	#endif
	#ifdef USE_CLEARCOAT
		float dotNVcc = saturate( dot( geometryClearcoatNormal, geometryViewDir ) );
		vec3 Fcc = F_Schlick( material.clearcoatF0, material.clearcoatF90, dotNVcc );
		outgoingLight = outgoingLight * ( 1.0 - material.clearcoat * Fcc ) + ( clearcoatSpecularDirect + clearcoatSpecularIndirect ) * material.clearcoat;
	#endif
	#include <opaque_fragment>
	#include <tonemapping_fragment>
	#include <colorspace_fragment>
	#include <fog_fragment>
	#include <premultiplied_alpha_fragment>
	#include <dithering_fragment>
}`,GI=`#define TOON
varying vec3 vViewPosition;
#include <common>
#include <batching_pars_vertex>
#include <uv_pars_vertex>
#include <displacementmap_pars_vertex>
#include <color_pars_vertex>
#include <fog_pars_vertex>
#include <normal_pars_vertex>
#include <morphtarget_pars_vertex>
#include <skinning_pars_vertex>
#include <shadowmap_pars_vertex>
#include <logdepthbuf_pars_vertex>
#include <clipping_planes_pars_vertex>
void main() {
	#include <uv_vertex>
	#include <color_vertex>
	#include <morphinstance_vertex>
	#include <morphcolor_vertex>
	#include <batching_vertex>
	#include <beginnormal_vertex>
	#include <morphnormal_vertex>
	#include <skinbase_vertex>
	#include <skinnormal_vertex>
	#include <defaultnormal_vertex>
	#include <normal_vertex>
	#include <begin_vertex>
	#include <morphtarget_vertex>
	#include <skinning_vertex>
	#include <displacementmap_vertex>
	#include <project_vertex>
	#include <logdepthbuf_vertex>
	#include <clipping_planes_vertex>
	vViewPosition = - mvPosition.xyz;
	#include <worldpos_vertex>
	#include <shadowmap_vertex>
	#include <fog_vertex>
}`,VI=`#define TOON
uniform vec3 diffuse;
uniform vec3 emissive;
uniform float opacity;
#include <common>
#include <dithering_pars_fragment>
#include <color_pars_fragment>
#include <uv_pars_fragment>
#include <map_pars_fragment>
#include <alphamap_pars_fragment>
#include <alphatest_pars_fragment>
#include <alphahash_pars_fragment>
#include <aomap_pars_fragment>
#include <lightmap_pars_fragment>
#include <emissivemap_pars_fragment>
#include <gradientmap_pars_fragment>
#include <fog_pars_fragment>
#include <bsdfs>
#include <lights_pars_begin>
#include <normal_pars_fragment>
#include <lights_toon_pars_fragment>
#include <shadowmap_pars_fragment>
#include <bumpmap_pars_fragment>
#include <normalmap_pars_fragment>
#include <logdepthbuf_pars_fragment>
#include <clipping_planes_pars_fragment>
void main() {
	vec4 diffuseColor = vec4( diffuse, opacity );
	#include <clipping_planes_fragment>
	ReflectedLight reflectedLight = ReflectedLight( vec3( 0.0 ), vec3( 0.0 ), vec3( 0.0 ), vec3( 0.0 ) );
	vec3 totalEmissiveRadiance = emissive;
	#include <logdepthbuf_fragment>
	#include <map_fragment>
	#include <color_fragment>
	#include <alphamap_fragment>
	#include <alphatest_fragment>
	#include <alphahash_fragment>
	#include <normal_fragment_begin>
	#include <normal_fragment_maps>
	#include <emissivemap_fragment>
	#include <lights_toon_fragment>
	#include <lights_fragment_begin>
	#include <lights_fragment_maps>
	#include <lights_fragment_end>
	#include <aomap_fragment>
	vec3 outgoingLight = reflectedLight.directDiffuse + reflectedLight.indirectDiffuse + totalEmissiveRadiance;
	#include <opaque_fragment>
	#include <tonemapping_fragment>
	#include <colorspace_fragment>
	#include <fog_fragment>
	#include <premultiplied_alpha_fragment>
	#include <dithering_fragment>
}`,zI=`uniform float size;
uniform float scale;
#include <common>
#include <color_pars_vertex>
#include <fog_pars_vertex>
#include <morphtarget_pars_vertex>
#include <logdepthbuf_pars_vertex>
#include <clipping_planes_pars_vertex>
#ifdef USE_POINTS_UV
	varying vec2 vUv;
	uniform mat3 uvTransform;
#endif
void main() {
	#ifdef USE_POINTS_UV
		vUv = ( uvTransform * vec3( uv, 1 ) ).xy;
	#endif
	#include <color_vertex>
	#include <morphinstance_vertex>
	#include <morphcolor_vertex>
	#include <begin_vertex>
	#include <morphtarget_vertex>
	#include <project_vertex>
	gl_PointSize = size;
	#ifdef USE_SIZEATTENUATION
		bool isPerspective = isPerspectiveMatrix( projectionMatrix );
		if ( isPerspective ) gl_PointSize *= ( scale / - mvPosition.z );
	#endif
	#include <logdepthbuf_vertex>
	#include <clipping_planes_vertex>
	#include <worldpos_vertex>
	#include <fog_vertex>
}`,WI=`uniform vec3 diffuse;
uniform float opacity;
#include <common>
#include <color_pars_fragment>
#include <map_particle_pars_fragment>
#include <alphatest_pars_fragment>
#include <alphahash_pars_fragment>
#include <fog_pars_fragment>
#include <logdepthbuf_pars_fragment>
#include <clipping_planes_pars_fragment>
void main() {
	vec4 diffuseColor = vec4( diffuse, opacity );
	#include <clipping_planes_fragment>
	vec3 outgoingLight = vec3( 0.0 );
	#include <logdepthbuf_fragment>
	#include <map_particle_fragment>
	#include <color_fragment>
	#include <alphatest_fragment>
	#include <alphahash_fragment>
	outgoingLight = diffuseColor.rgb;
	#include <opaque_fragment>
	#include <tonemapping_fragment>
	#include <colorspace_fragment>
	#include <fog_fragment>
	#include <premultiplied_alpha_fragment>
}`,HI=`#include <common>
#include <batching_pars_vertex>
#include <fog_pars_vertex>
#include <morphtarget_pars_vertex>
#include <skinning_pars_vertex>
#include <logdepthbuf_pars_vertex>
#include <shadowmap_pars_vertex>
void main() {
	#include <batching_vertex>
	#include <beginnormal_vertex>
	#include <morphinstance_vertex>
	#include <morphnormal_vertex>
	#include <skinbase_vertex>
	#include <skinnormal_vertex>
	#include <defaultnormal_vertex>
	#include <begin_vertex>
	#include <morphtarget_vertex>
	#include <skinning_vertex>
	#include <project_vertex>
	#include <logdepthbuf_vertex>
	#include <worldpos_vertex>
	#include <shadowmap_vertex>
	#include <fog_vertex>
}`,XI=`uniform vec3 color;
uniform float opacity;
#include <common>
#include <fog_pars_fragment>
#include <bsdfs>
#include <lights_pars_begin>
#include <logdepthbuf_pars_fragment>
#include <shadowmap_pars_fragment>
#include <shadowmask_pars_fragment>
void main() {
	#include <logdepthbuf_fragment>
	gl_FragColor = vec4( color, opacity * ( 1.0 - getShadowMask() ) );
	#include <tonemapping_fragment>
	#include <colorspace_fragment>
	#include <fog_fragment>
	#include <premultiplied_alpha_fragment>
}`,YI=`uniform float rotation;
uniform vec2 center;
#include <common>
#include <uv_pars_vertex>
#include <fog_pars_vertex>
#include <logdepthbuf_pars_vertex>
#include <clipping_planes_pars_vertex>
void main() {
	#include <uv_vertex>
	vec4 mvPosition = modelViewMatrix[ 3 ];
	vec2 scale = vec2( length( modelMatrix[ 0 ].xyz ), length( modelMatrix[ 1 ].xyz ) );
	#ifndef USE_SIZEATTENUATION
		bool isPerspective = isPerspectiveMatrix( projectionMatrix );
		if ( isPerspective ) scale *= - mvPosition.z;
	#endif
	vec2 alignedPosition = ( position.xy - ( center - vec2( 0.5 ) ) ) * scale;
	vec2 rotatedPosition;
	rotatedPosition.x = cos( rotation ) * alignedPosition.x - sin( rotation ) * alignedPosition.y;
	rotatedPosition.y = sin( rotation ) * alignedPosition.x + cos( rotation ) * alignedPosition.y;
	mvPosition.xy += rotatedPosition;
	gl_Position = projectionMatrix * mvPosition;
	#include <logdepthbuf_vertex>
	#include <clipping_planes_vertex>
	#include <fog_vertex>
}`,ZI=`uniform vec3 diffuse;
uniform float opacity;
#include <common>
#include <uv_pars_fragment>
#include <map_pars_fragment>
#include <alphamap_pars_fragment>
#include <alphatest_pars_fragment>
#include <alphahash_pars_fragment>
#include <fog_pars_fragment>
#include <logdepthbuf_pars_fragment>
#include <clipping_planes_pars_fragment>
void main() {
	vec4 diffuseColor = vec4( diffuse, opacity );
	#include <clipping_planes_fragment>
	vec3 outgoingLight = vec3( 0.0 );
	#include <logdepthbuf_fragment>
	#include <map_fragment>
	#include <alphamap_fragment>
	#include <alphatest_fragment>
	#include <alphahash_fragment>
	outgoingLight = diffuseColor.rgb;
	#include <opaque_fragment>
	#include <tonemapping_fragment>
	#include <colorspace_fragment>
	#include <fog_fragment>
}`,Ye={alphahash_fragment:m1,alphahash_pars_fragment:g1,alphamap_fragment:v1,alphamap_pars_fragment:y1,alphatest_fragment:_1,alphatest_pars_fragment:x1,aomap_fragment:b1,aomap_pars_fragment:S1,batching_pars_vertex:M1,batching_vertex:E1,begin_vertex:A1,beginnormal_vertex:w1,bsdfs:T1,iridescence_fragment:R1,bumpmap_pars_fragment:I1,clipping_planes_fragment:C1,clipping_planes_pars_fragment:N1,clipping_planes_pars_vertex:P1,clipping_planes_vertex:L1,color_fragment:F1,color_pars_fragment:D1,color_pars_vertex:U1,color_vertex:B1,common:O1,defaultnormal_vertex:k1,displacementmap_pars_vertex:G1,displacementmap_vertex:V1,emissivemap_fragment:z1,emissivemap_pars_fragment:W1,colorspace_fragment:H1,colorspace_pars_fragment:X1,envmap_fragment:Y1,envmap_common_pars_fragment:Z1,envmap_pars_fragment:K1,envmap_pars_vertex:J1,envmap_physical_pars_fragment:oR,envmap_vertex:q1,fog_vertex:$1,fog_pars_vertex:Q1,fog_fragment:j1,fog_pars_fragment:eR,gradientmap_pars_fragment:tR,lightmap_pars_fragment:nR,lights_lambert_fragment:iR,lights_lambert_pars_fragment:rR,lights_pars_begin:sR,lights_toon_fragment:aR,lights_toon_pars_fragment:lR,lights_phong_fragment:cR,lights_phong_pars_fragment:uR,lights_physical_fragment:dR,lights_physical_pars_fragment:hR,lights_fragment_begin:fR,lights_fragment_maps:pR,lights_fragment_end:mR,lightprobes_pars_fragment:gR,logdepthbuf_fragment:vR,logdepthbuf_pars_fragment:yR,logdepthbuf_pars_vertex:_R,logdepthbuf_vertex:xR,map_fragment:bR,map_pars_fragment:SR,map_particle_fragment:MR,map_particle_pars_fragment:ER,metalnessmap_fragment:AR,metalnessmap_pars_fragment:wR,morphinstance_vertex:TR,morphcolor_vertex:RR,morphnormal_vertex:IR,morphtarget_pars_vertex:CR,morphtarget_vertex:NR,normal_fragment_begin:PR,normal_fragment_maps:LR,normal_pars_fragment:FR,normal_pars_vertex:DR,normal_vertex:UR,normalmap_pars_fragment:BR,clearcoat_normal_fragment_begin:OR,clearcoat_normal_fragment_maps:kR,clearcoat_pars_fragment:GR,iridescence_pars_fragment:VR,opaque_fragment:zR,packing:WR,premultiplied_alpha_fragment:HR,project_vertex:XR,dithering_fragment:YR,dithering_pars_fragment:ZR,roughnessmap_fragment:KR,roughnessmap_pars_fragment:JR,shadowmap_pars_fragment:qR,shadowmap_pars_vertex:$R,shadowmap_vertex:QR,shadowmask_pars_fragment:jR,skinbase_vertex:eI,skinning_pars_vertex:tI,skinning_vertex:nI,skinnormal_vertex:iI,specularmap_fragment:rI,specularmap_pars_fragment:sI,tonemapping_fragment:oI,tonemapping_pars_fragment:aI,transmission_fragment:lI,transmission_pars_fragment:cI,uv_pars_fragment:uI,uv_pars_vertex:dI,uv_vertex:hI,worldpos_vertex:fI,background_vert:pI,background_frag:mI,backgroundCube_vert:gI,backgroundCube_frag:vI,cube_vert:yI,cube_frag:_I,depth_vert:xI,depth_frag:bI,distance_vert:SI,distance_frag:MI,equirect_vert:EI,equirect_frag:AI,linedashed_vert:wI,linedashed_frag:TI,meshbasic_vert:RI,meshbasic_frag:II,meshlambert_vert:CI,meshlambert_frag:NI,meshmatcap_vert:PI,meshmatcap_frag:LI,meshnormal_vert:FI,meshnormal_frag:DI,meshphong_vert:UI,meshphong_frag:BI,meshphysical_vert:OI,meshphysical_frag:kI,meshtoon_vert:GI,meshtoon_frag:VI,points_vert:zI,points_frag:WI,shadow_vert:HI,shadow_frag:XI,sprite_vert:YI,sprite_frag:ZI},me={common:{diffuse:{value:new ke(16777215)},opacity:{value:1},map:{value:null},mapTransform:{value:new Ue},alphaMap:{value:null},alphaMapTransform:{value:new Ue},alphaTest:{value:0}},specularmap:{specularMap:{value:null},specularMapTransform:{value:new Ue}},envmap:{envMap:{value:null},envMapRotation:{value:new Ue},reflectivity:{value:1},ior:{value:1.5},refractionRatio:{value:.98},dfgLUT:{value:null}},aomap:{aoMap:{value:null},aoMapIntensity:{value:1},aoMapTransform:{value:new Ue}},lightmap:{lightMap:{value:null},lightMapIntensity:{value:1},lightMapTransform:{value:new Ue}},bumpmap:{bumpMap:{value:null},bumpMapTransform:{value:new Ue},bumpScale:{value:1}},normalmap:{normalMap:{value:null},normalMapTransform:{value:new Ue},normalScale:{value:new Xe(1,1)}},displacementmap:{displacementMap:{value:null},displacementMapTransform:{value:new Ue},displacementScale:{value:1},displacementBias:{value:0}},emissivemap:{emissiveMap:{value:null},emissiveMapTransform:{value:new Ue}},metalnessmap:{metalnessMap:{value:null},metalnessMapTransform:{value:new Ue}},roughnessmap:{roughnessMap:{value:null},roughnessMapTransform:{value:new Ue}},gradientmap:{gradientMap:{value:null}},fog:{fogDensity:{value:25e-5},fogNear:{value:1},fogFar:{value:2e3},fogColor:{value:new ke(16777215)}},lights:{ambientLightColor:{value:[]},lightProbe:{value:[]},sunLights:{value:[],properties:{direction:{},color:{}}},sunLightShadows:{value:[],properties:{shadowIntensity:1,shadowBias:{},shadowNormalBias:{},shadowRadius:{},shadowMapSize:{}}},sunShadowMatrix:{value:[]},sunShadowCascade:{value:[]},directionalLights:{value:[],properties:{direction:{},color:{}}},directionalLightShadows:{value:[],properties:{shadowIntensity:1,shadowBias:{},shadowNormalBias:{},shadowRadius:{},shadowMapSize:{}}},directionalShadowMatrix:{value:[]},spotLights:{value:[],properties:{color:{},position:{},direction:{},distance:{},coneCos:{},penumbraCos:{},decay:{}}},spotLightShadows:{value:[],properties:{shadowIntensity:1,shadowBias:{},shadowNormalBias:{},shadowRadius:{},shadowMapSize:{}}},spotLightMap:{value:[]},spotLightMatrix:{value:[]},pointLights:{value:[],properties:{color:{},position:{},decay:{},distance:{}}},pointLightShadows:{value:[],properties:{shadowIntensity:1,shadowBias:{},shadowNormalBias:{},shadowRadius:{},shadowMapSize:{},shadowCameraNear:{},shadowCameraFar:{}}},pointShadowMatrix:{value:[]},hemisphereLights:{value:[],properties:{direction:{},skyColor:{},groundColor:{}}},rectAreaLights:{value:[],properties:{color:{},position:{},width:{},height:{}}},ltc_1:{value:null},ltc_2:{value:null},probesSH:{value:[]},probesMin:{value:[]},probesMax:{value:[]},probesResolution:{value:[]}},points:{diffuse:{value:new ke(16777215)},opacity:{value:1},size:{value:1},scale:{value:1},map:{value:null},alphaMap:{value:null},alphaMapTransform:{value:new Ue},alphaTest:{value:0},uvTransform:{value:new Ue}},sprite:{diffuse:{value:new ke(16777215)},opacity:{value:1},center:{value:new Xe(.5,.5)},rotation:{value:0},map:{value:null},mapTransform:{value:new Ue},alphaMap:{value:null},alphaMapTransform:{value:new Ue},alphaTest:{value:0}}},Bi={basic:{uniforms:bn([me.common,me.specularmap,me.envmap,me.aomap,me.lightmap,me.fog]),vertexShader:Ye.meshbasic_vert,fragmentShader:Ye.meshbasic_frag},lambert:{uniforms:bn([me.common,me.specularmap,me.envmap,me.aomap,me.lightmap,me.emissivemap,me.bumpmap,me.normalmap,me.displacementmap,me.fog,me.lights,{emissive:{value:new ke(0)},envMapIntensity:{value:1}}]),vertexShader:Ye.meshlambert_vert,fragmentShader:Ye.meshlambert_frag},phong:{uniforms:bn([me.common,me.specularmap,me.envmap,me.aomap,me.lightmap,me.emissivemap,me.bumpmap,me.normalmap,me.displacementmap,me.fog,me.lights,{emissive:{value:new ke(0)},specular:{value:new ke(1118481)},shininess:{value:30},envMapIntensity:{value:1}}]),vertexShader:Ye.meshphong_vert,fragmentShader:Ye.meshphong_frag},standard:{uniforms:bn([me.common,me.envmap,me.aomap,me.lightmap,me.emissivemap,me.bumpmap,me.normalmap,me.displacementmap,me.roughnessmap,me.metalnessmap,me.fog,me.lights,{emissive:{value:new ke(0)},roughness:{value:1},metalness:{value:0},envMapIntensity:{value:1}}]),vertexShader:Ye.meshphysical_vert,fragmentShader:Ye.meshphysical_frag},toon:{uniforms:bn([me.common,me.aomap,me.lightmap,me.emissivemap,me.bumpmap,me.normalmap,me.displacementmap,me.gradientmap,me.fog,me.lights,{emissive:{value:new ke(0)}}]),vertexShader:Ye.meshtoon_vert,fragmentShader:Ye.meshtoon_frag},matcap:{uniforms:bn([me.common,me.bumpmap,me.normalmap,me.displacementmap,me.fog,{matcap:{value:null}}]),vertexShader:Ye.meshmatcap_vert,fragmentShader:Ye.meshmatcap_frag},points:{uniforms:bn([me.points,me.fog]),vertexShader:Ye.points_vert,fragmentShader:Ye.points_frag},dashed:{uniforms:bn([me.common,me.fog,{scale:{value:1},dashSize:{value:1},totalSize:{value:2}}]),vertexShader:Ye.linedashed_vert,fragmentShader:Ye.linedashed_frag},depth:{uniforms:bn([me.common,me.displacementmap]),vertexShader:Ye.depth_vert,fragmentShader:Ye.depth_frag},normal:{uniforms:bn([me.common,me.bumpmap,me.normalmap,me.displacementmap,{opacity:{value:1}}]),vertexShader:Ye.meshnormal_vert,fragmentShader:Ye.meshnormal_frag},sprite:{uniforms:bn([me.sprite,me.fog]),vertexShader:Ye.sprite_vert,fragmentShader:Ye.sprite_frag},background:{uniforms:{uvTransform:{value:new Ue},t2D:{value:null},backgroundIntensity:{value:1}},vertexShader:Ye.background_vert,fragmentShader:Ye.background_frag},backgroundCube:{uniforms:{envMap:{value:null},backgroundBlurriness:{value:0},backgroundIntensity:{value:1},backgroundRotation:{value:new Ue}},vertexShader:Ye.backgroundCube_vert,fragmentShader:Ye.backgroundCube_frag},cube:{uniforms:{tCube:{value:null},tFlip:{value:-1},opacity:{value:1}},vertexShader:Ye.cube_vert,fragmentShader:Ye.cube_frag},equirect:{uniforms:{tEquirect:{value:null}},vertexShader:Ye.equirect_vert,fragmentShader:Ye.equirect_frag},distance:{uniforms:bn([me.common,me.displacementmap,{referencePosition:{value:new O},nearDistance:{value:1},farDistance:{value:1e3}}]),vertexShader:Ye.distance_vert,fragmentShader:Ye.distance_frag},shadow:{uniforms:bn([me.lights,me.fog,{color:{value:new ke(0)},opacity:{value:1}}]),vertexShader:Ye.shadow_vert,fragmentShader:Ye.shadow_frag}};Bi.physical={uniforms:bn([Bi.standard.uniforms,{clearcoat:{value:0},clearcoatMap:{value:null},clearcoatMapTransform:{value:new Ue},clearcoatNormalMap:{value:null},clearcoatNormalMapTransform:{value:new Ue},clearcoatNormalScale:{value:new Xe(1,1)},clearcoatRoughness:{value:0},clearcoatRoughnessMap:{value:null},clearcoatRoughnessMapTransform:{value:new Ue},diffuseRoughness:{value:0},diffuseRoughnessMap:{value:null},diffuseRoughnessMapTransform:{value:new Ue},dispersion:{value:0},retroreflectivity:{value:0},iridescence:{value:0},iridescenceMap:{value:null},iridescenceMapTransform:{value:new Ue},iridescenceIOR:{value:1.3},iridescenceThicknessMinimum:{value:100},iridescenceThicknessMaximum:{value:400},iridescenceThicknessMap:{value:null},iridescenceThicknessMapTransform:{value:new Ue},sheen:{value:0},sheenColor:{value:new ke(0)},sheenColorMap:{value:null},sheenColorMapTransform:{value:new Ue},sheenRoughness:{value:1},sheenRoughnessMap:{value:null},sheenRoughnessMapTransform:{value:new Ue},transmission:{value:0},transmissionMap:{value:null},transmissionMapTransform:{value:new Ue},transmissionSamplerSize:{value:new Xe},transmissionSamplerMap:{value:null},thickness:{value:0},thicknessMap:{value:null},thicknessMapTransform:{value:new Ue},attenuationDistance:{value:0},attenuationColor:{value:new ke(0)},specularColor:{value:new ke(1,1,1)},specularColorMap:{value:null},specularColorMapTransform:{value:new Ue},specularIntensity:{value:1},specularIntensityMap:{value:null},specularIntensityMapTransform:{value:new Ue},anisotropyVector:{value:new Xe},anisotropyMap:{value:null},anisotropyMapTransform:{value:new Ue}}]),vertexShader:Ye.meshphysical_vert,fragmentShader:Ye.meshphysical_frag};var rh={r:0,b:0,g:0},KI=new dt,Gb=new Ue;Gb.set(-1,0,0,0,1,0,0,0,1);function JI(n,e,t,i,r,s){let o=new ke(0),a=r===!0?0:1,l,c,u=null,f=0,h=null;function d(x){let A=x.isScene===!0?x.background:null;if(A&&A.isTexture){let M=x.backgroundBlurriness>0;A=e.get(A,M)}return A}function p(x){let A=!1,M=d(x);M===null?m(o,a):M&&M.isColor&&(m(M,1),A=!0);let R=n.xr.getEnvironmentBlendMode();R==="additive"?t.buffers.color.setClear(0,0,0,1,s):R==="alpha-blend"&&t.buffers.color.setClear(0,0,0,0,s),(n.autoClear||A)&&(t.buffers.depth.setTest(!0),t.buffers.depth.setMask(!0),t.buffers.color.setMask(!0),n.clear(n.autoClearColor,n.autoClearDepth,n.autoClearStencil))}function _(x,A){let M=d(A);M&&M.isCubeTexture?(c===void 0&&(c=new xn(new Lr(1,1,1),new Li({name:"BackgroundCubeMaterial",uniforms:bs(Bi.backgroundCube.uniforms),vertexShader:Bi.backgroundCube.vertexShader,fragmentShader:Bi.backgroundCube.fragmentShader,side:In,depthTest:!1,depthWrite:!1,fog:!1,allowOverride:!1})),c.geometry.deleteAttribute("normal"),c.geometry.deleteAttribute("uv"),c.onBeforeRender=function(R,w,y){this.matrixWorld.copyPosition(y.matrixWorld)},Object.defineProperty(c.material,"envMap",{get:function(){return this.uniforms.envMap.value}}),i.update(c)),c.material.uniforms.envMap.value=M,c.material.uniforms.backgroundBlurriness.value=A.backgroundBlurriness,c.material.uniforms.backgroundIntensity.value=A.backgroundIntensity,c.material.uniforms.backgroundRotation.value.setFromMatrix4(KI.makeRotationFromEuler(A.backgroundRotation)).transpose(),M.isRenderTargetTexture===!1&&c.material.uniforms.backgroundRotation.value.premultiply(Gb),c.material.toneMapped=$e.getTransfer(M.colorSpace)!==at,(u!==M||f!==M.version||h!==n.toneMapping)&&(c.material.needsUpdate=!0,u=M,f=M.version,h=n.toneMapping),c.layers.enableAll(),x.unshift(c,c.geometry,c.material,0,0,null)):M&&M.isTexture&&(l===void 0&&(l=new xn(new gs(2,2),new Li({name:"BackgroundMaterial",uniforms:bs(Bi.background.uniforms),vertexShader:Bi.background.vertexShader,fragmentShader:Bi.background.fragmentShader,side:Br,depthTest:!1,depthWrite:!1,fog:!1,allowOverride:!1})),l.geometry.deleteAttribute("normal"),Object.defineProperty(l.material,"map",{get:function(){return this.uniforms.t2D.value}}),i.update(l)),l.material.uniforms.t2D.value=M,l.material.uniforms.backgroundIntensity.value=A.backgroundIntensity,l.material.toneMapped=$e.getTransfer(M.colorSpace)!==at,M.matrixAutoUpdate===!0&&M.updateMatrix(),l.material.uniforms.uvTransform.value.copy(M.matrix),(u!==M||f!==M.version||h!==n.toneMapping)&&(l.material.needsUpdate=!0,u=M,f=M.version,h=n.toneMapping),l.layers.enableAll(),x.unshift(l,l.geometry,l.material,0,0,null))}function m(x,A){x.getRGB(rh,Lm(n)),t.buffers.color.setClear(rh.r,rh.g,rh.b,A,s)}function v(){c!==void 0&&(c.geometry.dispose(),c.material.dispose(),c=void 0),l!==void 0&&(l.geometry.dispose(),l.material.dispose(),l=void 0)}return{getClearColor:function(){return o},setClearColor:function(x,A=1){o.set(x),a=A,m(o,a)},getClearAlpha:function(){return a},setClearAlpha:function(x){a=x,m(o,a)},render:p,addToRenderList:_,dispose:v}}function qI(n,e){let t=n.getParameter(n.MAX_VERTEX_ATTRIBS),i={},r=h(null),s=r,o=!1;function a(D,B,z,N,X){let K=!1,H=f(D,N,z,B);s!==H&&(s=H,c(s.object)),K=d(D,N,z,X),K&&p(D,N,z,X),X!==null&&e.update(X,n.ELEMENT_ARRAY_BUFFER),(K||o)&&(o=!1,M(D,B,z,N),X!==null&&n.bindBuffer(n.ELEMENT_ARRAY_BUFFER,e.get(X).buffer))}function l(){return n.createVertexArray()}function c(D){return n.bindVertexArray(D)}function u(D){return n.deleteVertexArray(D)}function f(D,B,z,N){let X=N.wireframe===!0,K=i[B.id];K===void 0&&(K={},i[B.id]=K);let H=D.isInstancedMesh===!0?D.id:0,ie=K[H];ie===void 0&&(ie={},K[H]=ie);let Z=ie[z.id];Z===void 0&&(Z={},ie[z.id]=Z);let ee=Z[X];return ee===void 0&&(ee=h(l()),Z[X]=ee),ee}function h(D){let B=[],z=[],N=[];for(let X=0;X<t;X++)B[X]=0,z[X]=0,N[X]=0;return{geometry:null,program:null,wireframe:!1,newAttributes:B,enabledAttributes:z,attributeDivisors:N,object:D,attributes:{},index:null}}function d(D,B,z,N){let X=s.attributes,K=B.attributes,H=0,ie=z.getAttributes();for(let Z in ie)if(ie[Z].location>=0){let te=X[Z],Ae=K[Z];if(Ae===void 0&&(Z==="instanceMatrix"&&D.instanceMatrix&&(Ae=D.instanceMatrix),Z==="instanceColor"&&D.instanceColor&&(Ae=D.instanceColor)),te===void 0||te.attribute!==Ae||Ae&&te.data!==Ae.data)return!0;H++}return s.attributesNum!==H||s.index!==N}function p(D,B,z,N){let X={},K=B.attributes,H=0,ie=z.getAttributes();for(let Z in ie)if(ie[Z].location>=0){let te=K[Z];te===void 0&&(Z==="instanceMatrix"&&D.instanceMatrix&&(te=D.instanceMatrix),Z==="instanceColor"&&D.instanceColor&&(te=D.instanceColor));let Ae={};Ae.attribute=te,te&&te.data&&(Ae.data=te.data),X[Z]=Ae,H++}s.attributes=X,s.attributesNum=H,s.index=N}function _(){let D=s.newAttributes;for(let B=0,z=D.length;B<z;B++)D[B]=0}function m(D){v(D,0)}function v(D,B){let z=s.newAttributes,N=s.enabledAttributes,X=s.attributeDivisors;z[D]=1,N[D]===0&&(n.enableVertexAttribArray(D),N[D]=1),X[D]!==B&&(n.vertexAttribDivisor(D,B),X[D]=B)}function x(){let D=s.newAttributes,B=s.enabledAttributes;for(let z=0,N=B.length;z<N;z++)B[z]!==D[z]&&(n.disableVertexAttribArray(z),B[z]=0)}function A(D,B,z,N,X,K,H){H===!0?n.vertexAttribIPointer(D,B,z,X,K):n.vertexAttribPointer(D,B,z,N,X,K)}function M(D,B,z,N){_();let X=N.attributes,K=z.getAttributes(),H=B.defaultAttributeValues;for(let ie in K){let Z=K[ie];if(Z.location>=0){let ee=X[ie];if(ee===void 0&&(ie==="instanceMatrix"&&D.instanceMatrix&&(ee=D.instanceMatrix),ie==="instanceColor"&&D.instanceColor&&(ee=D.instanceColor)),ee!==void 0){let te=ee.normalized,Ae=ee.itemSize,Ge=e.get(ee);if(Ge===void 0)continue;let $=Ge.buffer,ge=Ge.type,Se=Ge.bytesPerElement,Ie=ge===n.INT||ge===n.UNSIGNED_INT||ee.gpuType===xd;if(ee.isInterleavedBufferAttribute){let ve=ee.data,ze=ve.isInterleavedBuffer===!0?ve.stride:ve.itemSize,Ft=ee.offset;if(ve.isInstancedInterleavedBuffer||ve.isInstancedBufferAttribute){for(let Ne=0;Ne<Z.locationSize;Ne++)v(Z.location+Ne,ve.meshPerAttribute);D.isInstancedMesh!==!0&&N._maxInstanceCount===void 0&&(N._maxInstanceCount=ve.meshPerAttribute*ve.count)}else for(let Ne=0;Ne<Z.locationSize;Ne++)m(Z.location+Ne);n.bindBuffer(n.ARRAY_BUFFER,$);for(let Ne=0;Ne<Z.locationSize;Ne++)A(Z.location+Ne,Ae/Z.locationSize,ge,te,ze*Se,(Ft+Ae/Z.locationSize*Ne)*Se,Ie)}else{if(ee.isInstancedBufferAttribute){for(let ve=0;ve<Z.locationSize;ve++)v(Z.location+ve,ee.meshPerAttribute);D.isInstancedMesh!==!0&&N._maxInstanceCount===void 0&&(N._maxInstanceCount=ee.meshPerAttribute*ee.count)}else for(let ve=0;ve<Z.locationSize;ve++)m(Z.location+ve);n.bindBuffer(n.ARRAY_BUFFER,$);for(let ve=0;ve<Z.locationSize;ve++)A(Z.location+ve,Ae/Z.locationSize,ge,te,Ae*Se,Ae/Z.locationSize*ve*Se,Ie)}}else if(H!==void 0){let te=H[ie];if(te!==void 0)switch(te.length){case 2:n.vertexAttrib2fv(Z.location,te);break;case 3:n.vertexAttrib3fv(Z.location,te);break;case 4:n.vertexAttrib4fv(Z.location,te);break;default:n.vertexAttrib1fv(Z.location,te)}}}}x()}function R(){F();for(let D in i){let B=i[D];for(let z in B){let N=B[z];for(let X in N){let K=N[X];for(let H in K)u(K[H].object),delete K[H];delete N[X]}}delete i[D]}}function w(D){if(i[D.id]===void 0)return;let B=i[D.id];for(let z in B){let N=B[z];for(let X in N){let K=N[X];for(let H in K)u(K[H].object),delete K[H];delete N[X]}}delete i[D.id]}function y(D){for(let B in i){let z=i[B];for(let N in z){let X=z[N];if(X[D.id]===void 0)continue;let K=X[D.id];for(let H in K)u(K[H].object),delete K[H];delete X[D.id]}}}function E(D){for(let B in i){let z=i[B],N=D.isInstancedMesh===!0?D.id:0,X=z[N];if(X!==void 0){for(let K in X){let H=X[K];for(let ie in H)u(H[ie].object),delete H[ie];delete X[K]}delete z[N],Object.keys(z).length===0&&delete i[B]}}}function F(){I(),o=!0,s!==r&&(s=r,c(s.object))}function I(){r.geometry=null,r.program=null,r.wireframe=!1}return{setup:a,reset:F,resetDefaultState:I,dispose:R,releaseStatesOfGeometry:w,releaseStatesOfObject:E,releaseStatesOfProgram:y,initAttributes:_,enableAttribute:m,disableUnusedAttributes:x}}function $I(n,e,t){let i;function r(l){i=l}function s(l,c){n.drawArrays(i,l,c),t.update(c,i,1)}function o(l,c,u){u!==0&&(n.drawArraysInstanced(i,l,c,u),t.update(c,i,u))}function a(l,c,u){if(u===0)return;e.get("WEBGL_multi_draw").multiDrawArraysWEBGL(i,l,0,c,0,u);let h=0;for(let d=0;d<u;d++)h+=c[d];t.update(h,i,1)}this.setMode=r,this.render=s,this.renderInstances=o,this.renderMultiDraw=a}function QI(n,e,t,i){let r;function s(){if(r!==void 0)return r;if(e.has("EXT_texture_filter_anisotropic")===!0){let y=e.get("EXT_texture_filter_anisotropic");r=n.getParameter(y.MAX_TEXTURE_MAX_ANISOTROPY_EXT)}else r=0;return r}function o(y){return!(y!==xi&&i.convert(y)!==n.getParameter(n.IMPLEMENTATION_COLOR_READ_FORMAT))}function a(y){let E=y===_i&&(e.has("EXT_color_buffer_half_float")||e.has("EXT_color_buffer_float"));return!(y!==Bn&&y!==ri&&!E&&i.convert(y)!==n.getParameter(n.IMPLEMENTATION_COLOR_READ_TYPE))}function l(y){if(y==="highp"){if(n.getShaderPrecisionFormat(n.VERTEX_SHADER,n.HIGH_FLOAT).precision>0&&n.getShaderPrecisionFormat(n.FRAGMENT_SHADER,n.HIGH_FLOAT).precision>0)return"highp";y="mediump"}return y==="mediump"&&n.getShaderPrecisionFormat(n.VERTEX_SHADER,n.MEDIUM_FLOAT).precision>0&&n.getShaderPrecisionFormat(n.FRAGMENT_SHADER,n.MEDIUM_FLOAT).precision>0?"mediump":"lowp"}let c=t.precision!==void 0?t.precision:"highp",u=l(c);u!==c&&(Pe("WebGLRenderer:",c,"not supported, using",u,"instead."),c=u);let f=t.reversedDepthBuffer===!0&&e.has("EXT_clip_control"),h=t.logarithmicDepthBuffer===!0&&f===!1;t.reversedDepthBuffer===!0&&f===!1&&Pe("WebGLRenderer: Unable to use reversed depth buffer due to missing EXT_clip_control extension. Fallback to default depth buffer."),t.logarithmicDepthBuffer===!0&&f===!0&&Pe("WebGLRenderer: Logarithmic depth buffer is ignored when reversed depth buffer is enabled.");let d=n.getParameter(n.MAX_TEXTURE_IMAGE_UNITS),p=n.getParameter(n.MAX_VERTEX_TEXTURE_IMAGE_UNITS),_=n.getParameter(n.MAX_TEXTURE_SIZE),m=n.getParameter(n.MAX_CUBE_MAP_TEXTURE_SIZE),v=n.getParameter(n.MAX_VERTEX_ATTRIBS),x=n.getParameter(n.MAX_VERTEX_UNIFORM_VECTORS),A=n.getParameter(n.MAX_VARYING_VECTORS),M=n.getParameter(n.MAX_FRAGMENT_UNIFORM_VECTORS),R=n.getParameter(n.MAX_SAMPLES),w=n.getParameter(n.SAMPLES);return{isWebGL2:!0,getMaxAnisotropy:s,getMaxPrecision:l,textureFormatReadable:o,textureTypeReadable:a,precision:c,logarithmicDepthBuffer:h,reversedDepthBuffer:f,maxTextures:d,maxVertexTextures:p,maxTextureSize:_,maxCubemapSize:m,maxAttributes:v,maxVertexUniforms:x,maxVaryings:A,maxFragmentUniforms:M,maxSamples:R,samples:w}}function jI(n){let e=this,t=null,i=0,r=!1,s=!1,o=new pi,a=new Ue,l={value:null,needsUpdate:!1};this.uniform=l,this.numPlanes=0,this.numIntersection=0,this.init=function(f,h){let d=f.length!==0||h||i!==0||r;return r=h,i=f.length,d},this.beginShadows=function(){s=!0,u(null)},this.endShadows=function(){s=!1},this.setGlobalState=function(f,h){t=u(f,h,0)},this.setState=function(f,h,d){let p=f.clippingPlanes,_=f.clipIntersection,m=f.clipShadows,v=n.get(f);if(!r||p===null||p.length===0||s&&!m)s?u(null):c();else{let x=s?0:i,A=x*4,M=v.clippingState||null;l.value=M,M=u(p,h,A,d);for(let R=0;R!==A;++R)M[R]=t[R];v.clippingState=M,this.numIntersection=_?this.numPlanes:0,this.numPlanes+=x}};function c(){l.value!==t&&(l.value=t,l.needsUpdate=i>0),e.numPlanes=i,e.numIntersection=0}function u(f,h,d,p){let _=f!==null?f.length:0,m=null;if(_!==0){if(m=l.value,p!==!0||m===null){let v=d+_*4,x=h.matrixWorldInverse;a.getNormalMatrix(x),(m===null||m.length<v)&&(m=new Float32Array(v));for(let A=0,M=d;A!==_;++A,M+=4)o.copy(f[A]).applyMatrix4(x,a),o.normal.toArray(m,M),m[M+3]=o.constant}l.value=m,l.needsUpdate=!0}return e.numPlanes=_,e.numIntersection=0,m}}var fl=class extends Yn{constructor(e=1,t={}){super(e,e,t),this.isWebGLCubeRenderTarget=!0;let i={width:e,height:e,depth:1},r=[i,i,i,i,i,i];this.texture=new Wa(r),this._setTextureOptions(t),this.texture.isRenderTargetTexture=!0}fromEquirectangularTexture(e,t){this.texture.type=t.type,this.texture.colorSpace=t.colorSpace,this.texture.generateMipmaps=t.generateMipmaps,this.texture.minFilter=t.minFilter,this.texture.magFilter=t.magFilter;let i={uniforms:{tEquirect:{value:null}},vertexShader:`

				varying vec3 vWorldDirection;

				vec3 transformDirection( in vec3 dir, in mat4 matrix ) {

					return normalize( ( matrix * vec4( dir, 0.0 ) ).xyz );

				}

				void main() {

					vWorldDirection = transformDirection( position, modelMatrix );

					#include <begin_vertex>
					#include <project_vertex>

				}
			`,fragmentShader:`

				uniform sampler2D tEquirect;

				varying vec3 vWorldDirection;

				#include <common>

				void main() {

					vec3 direction = normalize( vWorldDirection );

					vec2 sampleUV = equirectUv( direction );

					gl_FragColor = texture2D( tEquirect, sampleUV );

				}
			`},r=new Lr(5,5,5),s=new Li({name:"CubemapFromEquirect",uniforms:bs(i.uniforms),vertexShader:i.vertexShader,fragmentShader:i.fragmentShader,side:In,blending:vs});s.uniforms.tEquirect.value=t;let o=new xn(r,s),a=t.minFilter;return t.minFilter===vi&&(t.minFilter=un),new Ro(1,10,this).update(e,o),t.minFilter=a,o.geometry.dispose(),o.material.dispose(),this}clear(e,t=!0,i=!0,r=!0){let s=e.getRenderTarget();for(let o=0;o<6;o++)e.setRenderTarget(this,o),e.clear(t,i,r);e.setRenderTarget(s)}},yb=256,eC=3,tC=20,Vb=256,zb=16,nC=3,iC=new O,rC=new ke,oh=class n{constructor(e){this._renderer=e,this._cubeSize=0,this._sourceTarget=null,this._cubeCamera=new Ro(1,10,null),this._boxMesh=new xn(new Lr(5,5,5),null),this._cubemapMaterial=null,this._equirectMaterial=null,this._blurMaterial=null,this._ggxMaterial=null,this._integrationMaterial=null}fromScene(e,t=0,i=.1,r=100,s={}){let{size:o=256,position:a=iC}=s,l=this._renderer;this._setSize(o);let c=this._allocateTarget(),u=this._getSourceTarget(!0);t>0&&(u.texture.mipmapsAutoUpdate=!1);let f=l.autoClear,h=l.autoClearColor,d=l.autoClearDepth,p=l.autoClearStencil,_=e.background;l.autoClear=!0,l.autoClearColor=!0,l.autoClearDepth=!0,l.autoClearStencil=!0,_===null&&(e.background=l.getClearColor(rC));let m=new Ro(i,r,u);return m.position.copy(a),m.update(l,e),l.autoClear=f,l.autoClearColor=h,l.autoClearDepth=d,l.autoClearStencil=p,e.background=_,t>0&&(u.texture.mipmapsAutoUpdate=!0,this._blur(c,t)),this._applyPMREM(c),c}fromEquirectangular(e,t=null){return this._fromTexture(e,t)}fromCubemap(e,t=null){return this._fromTexture(e,t)}compileCubemapShader(){this._cubemapMaterial===null&&(this._cubemapMaterial=bb(),this._compileMaterial(this._cubemapMaterial))}compileEquirectangularShader(){this._equirectMaterial===null&&(this._equirectMaterial=xb(),this._compileMaterial(this._equirectMaterial))}dispose(){this._sourceTarget!==null&&this._sourceTarget.dispose(),this._cubemapMaterial!==null&&this._cubemapMaterial.dispose(),this._equirectMaterial!==null&&this._equirectMaterial.dispose(),this._blurMaterial!==null&&this._blurMaterial.dispose(),this._ggxMaterial!==null&&this._ggxMaterial.dispose(),this._integrationMaterial!==null&&this._integrationMaterial.dispose(),this._boxMesh.geometry.dispose()}static lodToRoughness(e,t){return t>0?1-Math.sqrt(1-e/t):0}_setSize(e){this._cubeSize=Math.max(yb,fb(e))}_fromTexture(e,t){e.mapping===_s||e.mapping===No?this._setSize(e.image.length===0?yb:e.image[0].width||e.image[0].image.width):this._setSize(e.image.width/4);let i=t||this._allocateTarget();return this._textureToCubemap(e),this._applyPMREM(i),i}_allocateTarget(){let e=this._cubeSize,t=_b(e,!1,!1),i=Math.log2(e)-eC;for(let r=0;r<=i;r++)t.texture.mipmaps.push({width:e>>r,height:e>>r});return t.texture.name="PMREM",t.texture.isPMREMTexture=!0,t}_getSourceTarget(e=!1){let t=this._cubeSize,i=this._sourceTarget;return(i===null||i.width!==t||e&&i.depthBuffer===!1)&&(i!==null&&i.dispose(),this._sourceTarget=_b(t,!0,e)),this._sourceTarget}_compileMaterial(e){this._boxMesh.material=e,this._renderer.compile(this._boxMesh,this._cubeCamera.children[0])}_renderCube(e,t,i){let r=this._boxMesh,s=this._cubeCamera;r.material=i,s.renderTarget=e,s.activeMipmapLevel=t;let o=e.width>>t;e.viewport.set(0,0,o,o),s.update(this._renderer,r),e.viewport.set(0,0,e.width,e.height)}_textureToCubemap(e){let t;e.mapping===_s||e.mapping===No?(this._cubemapMaterial===null&&(this._cubemapMaterial=bb()),t=this._cubemapMaterial,t.uniforms.flipEnvMap.value=e.isRenderTargetTexture===!1?-1:1):(this._equirectMaterial===null&&(this._equirectMaterial=xb()),t=this._equirectMaterial),t.uniforms.envMap.value=e,this._renderCube(this._getSourceTarget(),0,t)}_applyPMREM(e){this._ggxMaterial===null&&(this._ggxMaterial=sC(),this._integrationMaterial=oC());let t=this._cubeSize,i=e.texture.mipmaps.length-1,r=this._ggxMaterial.uniforms;r.envMap.value=this._sourceTarget.texture;let s=this._integrationMaterial.uniforms;s.envMap.value=this._sourceTarget.texture,s.sourceLod.value=Math.log2(t/zb);for(let o=0;o<=i;o++){let a=n.lodToRoughness(o,i);if(o>i-nC)s.roughness.value=a,this._renderCube(e,o,this._integrationMaterial);else{let l=a>0?Math.log2(t)+.5*Math.log2(6/(Vb*Math.pow(a,4)))+.5:0;r.roughness.value=a,r.lodBias.value=l,this._renderCube(e,o,this._ggxMaterial)}}}_blur(e,t){this._blurMaterial===null&&(this._blurMaterial=aC());let i=this._blurMaterial,r=i.uniforms,s=this._sourceTarget;r.sigma.value=Math.min(t,Math.PI)/Math.SQRT2,r.envMap.value=s.texture,this._renderCube(e,0,i),r.envMap.value=e.texture,this._renderCube(s,0,i)}};function _b(n,e,t){return new fl(n,{minFilter:vi,generateMipmaps:e,type:_i,colorSpace:Da,depthBuffer:t})}function pl(n,e,t){return new Li({name:n,uniforms:e,vertexShader:Ye.cube_vert,fragmentShader:t,side:In,blending:vs,depthTest:!1,depthWrite:!1})}function sC(){return pl("PMREMGGXConvolution",{envMap:{value:null},roughness:{value:0},lodBias:{value:0}},`

		#define GGX_SAMPLES ${Vb}u

		varying vec3 vWorldDirection;

		uniform samplerCube envMap;
		uniform float roughness;
		uniform float lodBias;

		#include <common>

		// Van der Corput radical inverse
		float radicalInverse_VdC( uint bits ) {

			bits = ( bits << 16u ) | ( bits >> 16u );
			bits = ( ( bits & 0x55555555u ) << 1u ) | ( ( bits & 0xAAAAAAAAu ) >> 1u );
			bits = ( ( bits & 0x33333333u ) << 2u ) | ( ( bits & 0xCCCCCCCCu ) >> 2u );
			bits = ( ( bits & 0x0F0F0F0Fu ) << 4u ) | ( ( bits & 0xF0F0F0F0u ) >> 4u );
			bits = ( ( bits & 0x00FF00FFu ) << 8u ) | ( ( bits & 0xFF00FF00u ) >> 8u );
			return float( bits ) * 2.3283064365386963e-10; // / 0x100000000

		}

		// Hammersley sequence
		vec2 hammersley( uint i, uint N ) {

			return vec2( float( i ) / float( N ), radicalInverse_VdC( i ) );

		}

		void main() {

			vec3 N = normalize( vWorldDirection );

			// For very low roughness, just sample the environment directly
			if ( roughness < 0.001 ) {

				gl_FragColor = vec4( textureLod( envMap, N, 0.0 ).rgb, 1.0 );
				return;

			}

			float alpha = roughness * roughness;
			float alpha2 = alpha * alpha;

			// Tangent space basis for VNDF sampling
			vec3 up = abs( N.z ) < 0.999 ? vec3( 0.0, 0.0, 1.0 ) : vec3( 1.0, 0.0, 0.0 );
			vec3 tangent = normalize( cross( up, N ) );
			vec3 bitangent = cross( N, tangent );

			vec3 prefilteredColor = vec3( 0.0 );
			float totalWeight = 0.0;

			for ( uint i = 0u; i < GGX_SAMPLES; i ++ ) {

				vec2 Xi = hammersley( i, GGX_SAMPLES );

				// With V = N, sample the reflected direction directly.
				float invQ = 1.0 / ( 1.0 - Xi.x + alpha2 * Xi.x );
				float NdotL = ( 1.0 - Xi.x - alpha2 * Xi.x ) * invQ;

				if ( NdotL > 0.0 ) {

					float phi = 2.0 * PI * Xi.y;
					float sinTheta = 2.0 * alpha * sqrt( Xi.x * ( 1.0 - Xi.x ) ) * invQ;
					vec3 L = N * NdotL + ( tangent * cos( phi ) + bitangent * sin( phi ) ) * sinTheta;

					// Match the source mip to the sample's solid angle. The terms
					// independent of the sample are precomputed in lodBias.
					float d = alpha2 * invQ;
					float lod = max( log2( d ) + lodBias, 0.0 );

					// Weight by NdotL for the split-sum approximation
					prefilteredColor += textureLod( envMap, L, lod ).rgb * NdotL;
					totalWeight += NdotL;

				}

			}

			gl_FragColor = vec4( prefilteredColor / totalWeight, 1.0 );

		}
	`)}function oC(){return pl("PMREMGGXIntegration",{envMap:{value:null},roughness:{value:0},sourceLod:{value:0},sourceSize:{value:zb}},`

		varying vec3 vWorldDirection;

		uniform samplerCube envMap;
		uniform float roughness;
		uniform float sourceLod;
		uniform int sourceSize;

		void main() {

			vec3 N = normalize( vWorldDirection );

			float alpha = roughness * roughness;
			float alpha2 = alpha * alpha;

			float texelSize = 2.0 / float( sourceSize );

			vec3 prefilteredColor = vec3( 0.0 );
			float totalWeight = 0.0;

			// Pair opposite texels: only the one in N's hemisphere contributes.
			for ( int face = 0; face < 3; face ++ ) {

				for ( int y = 0; y < sourceSize; y ++ ) {

					for ( int x = 0; x < sourceSize; x ++ ) {

						vec2 uv = ( vec2( x, y ) + 0.5 ) * texelSize - 1.0;
						vec3 texelDirection = face == 0 ? vec3( 1.0, uv ) : ( face == 1 ? vec3( uv.x, 1.0, uv.y ) : vec3( uv, 1.0 ) );

						float invDistance = inversesqrt( 1.0 + dot( uv, uv ) );
						float NdotL = dot( N, texelDirection );
						texelDirection *= NdotL < 0.0 ? - 1.0 : 1.0;
						NdotL = abs( NdotL ) * invDistance;

						// With V = N, NdotH squared is ( 1 + NdotL ) / 2. Common factors
						// in the GGX distribution and texel solid angle cancel when normalized.
						float d = 1.0 + alpha2 + ( alpha2 - 1.0 ) * NdotL;
						float weight = NdotL * invDistance * invDistance * invDistance / ( d * d );

						prefilteredColor += textureLod( envMap, texelDirection, sourceLod ).rgb * weight;
						totalWeight += weight;

					}

				}

			}

			gl_FragColor = vec4( prefilteredColor / totalWeight, 1.0 );

		}
	`)}function aC(){return pl("PMREMSphericalGaussianBlur",{envMap:{value:null},sigma:{value:0}},`

		#define SAMPLES ${tC}
		#define GOLDEN_ANGLE 2.39996322973

		varying vec3 vWorldDirection;

		uniform samplerCube envMap;
		uniform float sigma;

		#include <common>

		void main() {

			vec3 outputDirection = normalize( vWorldDirection );

			vec3 up = abs( outputDirection.z ) < 0.999 ? vec3( 0.0, 0.0, 1.0 ) : vec3( 1.0, 0.0, 0.0 );
			vec3 tangent = normalize( cross( up, outputDirection ) );
			vec3 bitangent = cross( outputDirection, tangent );

			// Truncate the kernel at three standard deviations or at the antipode.
			float thetaMax = min( 3.0 * sigma, PI );
			float truncation = 1.0 - exp( - 0.5 * thetaMax * thetaMax / ( sigma * sigma ) );

			vec3 accumColor = vec3( 0.0 );
			float accumWeight = 0.0;

			for ( int i = 0; i < SAMPLES; i ++ ) {

				// Stratified inverse-CDF sampling of the Gaussian, placed on a golden-angle spiral.
				float stratum = ( float( i ) + 0.5 ) / float( SAMPLES );
				float theta = sigma * sqrt( - 2.0 * log( 1.0 - stratum * truncation ) );
				float phi = float( i ) * GOLDEN_ANGLE;

				vec3 offset = cos( phi ) * tangent + sin( phi ) * bitangent;
				vec3 sampleDirection = cos( theta ) * outputDirection + sin( theta ) * offset;

				// Correct the planar sample density to solid angle.
				float weight = sin( theta ) / theta;

				accumColor += weight * textureLod( envMap, sampleDirection, 0.0 ).rgb;
				accumWeight += weight;

			}

			gl_FragColor = vec4( accumColor / accumWeight, 1.0 );

		}
	`)}function xb(){return pl("PMREMEquirectangularToCubemap",{envMap:{value:null}},`

		varying vec3 vWorldDirection;

		uniform sampler2D envMap;

		#include <common>

		void main() {

			// Average four subpixel samples to preserve small, bright features.
			vec3 direction = normalize( vWorldDirection );
			vec3 dx = dFdx( direction ) * 0.25;
			vec3 dy = dFdy( direction ) * 0.25;

			vec3 color = textureLod( envMap, equirectUv( normalize( direction - dx - dy ) ), 0.0 ).rgb;
			color += textureLod( envMap, equirectUv( normalize( direction + dx - dy ) ), 0.0 ).rgb;
			color += textureLod( envMap, equirectUv( normalize( direction - dx + dy ) ), 0.0 ).rgb;
			color += textureLod( envMap, equirectUv( normalize( direction + dx + dy ) ), 0.0 ).rgb;
			gl_FragColor = vec4( color * 0.25, 1.0 );

		}
	`)}function bb(){return pl("PMREMCubemapToCubemap",{envMap:{value:null},flipEnvMap:{value:-1}},`

		varying vec3 vWorldDirection;

		uniform samplerCube envMap;
		uniform float flipEnvMap;

		void main() {

			gl_FragColor = vec4( textureCube( envMap, vec3( flipEnvMap * vWorldDirection.x, vWorldDirection.yz ) ).rgb, 1.0 );

		}
	`)}function lC(n){let e=new WeakMap,t=new WeakMap,i=null;function r(h,d=!1){return h==null?null:d?o(h):s(h)}function s(h){if(h&&h.isTexture){let d=h.mapping;if(d===vd||d===yd)if(e.has(h)){let p=e.get(h).texture;return a(p,h.mapping)}else{let p=h.image;if(p&&p.height>0){let _=new fl(p.height);return _.fromEquirectangularTexture(n,h),e.set(h,_),h.addEventListener("dispose",c),a(_.texture,h.mapping)}else return null}}return h}function o(h){if(h&&h.isTexture&&h.isPMREMTexture!==!0){let d=h.mapping,p=d===vd||d===yd,_=d===_s||d===No;if(p||_){let m=t.get(h),v=m!==void 0?m.texture.pmremVersion:0;if(h.isRenderTargetTexture&&h.pmremVersion!==v)return i===null&&(i=new oh(n)),m=p?i.fromEquirectangular(h,m):i.fromCubemap(h,m),m.texture.pmremVersion=h.pmremVersion,t.set(h,m),m.texture;if(m!==void 0)return m.texture;{let x=h.image;return p&&x&&x.height>0||_&&x&&l(x)?(i===null&&(i=new oh(n)),m=p?i.fromEquirectangular(h):i.fromCubemap(h),m.texture.pmremVersion=h.pmremVersion,t.set(h,m),h.addEventListener("dispose",u),m.texture):null}}}return h}function a(h,d){return d===vd?h.mapping=_s:d===yd&&(h.mapping=No),h}function l(h){let d=0,p=6;for(let _=0;_<p;_++)h[_]!==void 0&&d++;return d===p}function c(h){let d=h.target;d.removeEventListener("dispose",c);let p=e.get(d);p!==void 0&&(e.delete(d),p.dispose())}function u(h){let d=h.target;d.removeEventListener("dispose",u);let p=t.get(d);p!==void 0&&(t.delete(d),p.dispose())}function f(){e=new WeakMap,t=new WeakMap,i!==null&&(i.dispose(),i=null)}return{get:r,dispose:f}}function cC(n){let e={};function t(i){if(e[i]!==void 0)return e[i];let r=n.getExtension(i);return e[i]=r,r}return{has:function(i){return t(i)!==null},init:function(){t("EXT_color_buffer_float"),t("WEBGL_clip_cull_distance"),t("OES_texture_float_linear"),t("EXT_color_buffer_half_float"),t("WEBGL_multisampled_render_to_texture"),t("WEBGL_render_shared_exponent")},get:function(i){let r=t(i);return r===null&&La("WebGLRenderer: "+i+" extension not supported."),r}}}function uC(n,e,t,i){let r={},s=new WeakMap,o=new FinalizationRegistry(p=>delete r[p]);function a(p){l(p.target)}function l(p){p.index!==null&&e.remove(p.index);for(let m in p.attributes)e.remove(p.attributes[m]);p.removeEventListener("dispose",a),delete r[p.id],o.unregister(p);let _=s.get(p);_&&(e.remove(_),s.delete(p)),i.releaseStatesOfGeometry(p),p.isInstancedBufferGeometry===!0&&delete p._maxInstanceCount,t.memory.geometries--}function c(p,_){return r[_.id]!==void 0||(_.addEventListener("dispose",a),r[_.id]=new WeakRef(_),o.register(_,_.id,_),t.memory.geometries++),_}function u(p){let _=p.attributes;for(let m in _)e.update(_[m],n.ARRAY_BUFFER)}function f(p){let _=p.index,m=p.attributes.position,v=0;if(m===void 0)return;let x=_!==null?_.array.length:m.array.length/3-1,A=m.count>=65535?za:Va,M=new A(Math.ceil(x/3)*6,1),R=M.array;if(_!==null){let y=_.array;v=_.version;for(let E=0,F=0;E<x;E+=3){let I=y[E+0],D=y[E+1],B=y[E+2];R[F++]=I,R[F++]=D,R[F++]=D,R[F++]=B,R[F++]=B,R[F++]=I}}else{v=m.version;for(let y=0,E=0;y<x;y+=3){let F=y+0,I=y+1,D=y+2;R[E++]=F,R[E++]=I,R[E++]=I,R[E++]=D,R[E++]=D,R[E++]=F}}M.version=v;let w=s.get(p);w&&e.remove(w),s.set(p,M)}function h(p){let _=s.get(p);if(_){let m=p.index;m!==null&&_.version<m.version&&f(p)}else f(p);return s.get(p)}function d(){for(let p in r){let _=r[p].deref();_!==void 0&&l(_)}}return{get:c,update:u,getWireframeAttribute:h,dispose:d}}function dC(n,e,t){let i;function r(f){i=f}let s,o;function a(f){s=f.type,o=f.bytesPerElement}function l(f,h){n.drawElements(i,h,s,f*o),t.update(h,i,1)}function c(f,h,d){d!==0&&(n.drawElementsInstanced(i,h,s,f*o,d),t.update(h,i,d))}function u(f,h,d){if(d===0)return;e.get("WEBGL_multi_draw").multiDrawElementsWEBGL(i,h,0,s,f,0,d);let _=0;for(let m=0;m<d;m++)_+=h[m];t.update(_,i,1)}this.setMode=r,this.setIndex=a,this.render=l,this.renderInstances=c,this.renderMultiDraw=u}function hC(n){let e={geometries:0,textures:0},t={frame:0,calls:0,triangles:0,points:0,lines:0};function i(s,o,a){switch(t.calls++,o){case n.TRIANGLES:t.triangles+=a*(s/3);break;case n.LINES:t.lines+=a*(s/2);break;case n.LINE_STRIP:t.lines+=a*(s-1);break;case n.LINE_LOOP:t.lines+=a*s;break;case n.POINTS:t.points+=a*s;break;default:Fe("WebGLInfo: Unknown draw mode:",o);break}}function r(){t.calls=0,t.triangles=0,t.points=0,t.lines=0}return{memory:e,render:t,programs:null,autoReset:!0,reset:r,update:i}}function fC(n,e,t){let i=new WeakMap,r=new St;function s(o,a,l){let c=o.morphTargetInfluences,u=a.morphAttributes.position||a.morphAttributes.normal||a.morphAttributes.color,f=u!==void 0?u.length:0,h=i.get(a);if(h===void 0||h.count!==f){let F=function(){y.dispose(),i.delete(a),a.removeEventListener("dispose",F)};h!==void 0&&h.texture.dispose();let d=a.morphAttributes.position!==void 0,p=a.morphAttributes.normal!==void 0,_=a.morphAttributes.color!==void 0,m=a.morphAttributes.position||[],v=a.morphAttributes.normal||[],x=a.morphAttributes.color||[],A=0;d===!0&&(A=1),p===!0&&(A=2),_===!0&&(A=3);let M=a.attributes.position.count*A,R=1;M>e.maxTextureSize&&(R=Math.ceil(M/e.maxTextureSize),M=e.maxTextureSize);let w=new Float32Array(M*R*4*f),y=new Oa(w,M,R,f);y.type=ri,y.needsUpdate=!0;let E=A*4;for(let I=0;I<f;I++){let D=m[I],B=v[I],z=x[I],N=M*R*4*I;for(let X=0;X<D.count;X++){let K=X*E;d===!0&&(r.fromBufferAttribute(D,X),w[N+K+0]=r.x,w[N+K+1]=r.y,w[N+K+2]=r.z,w[N+K+3]=0),p===!0&&(r.fromBufferAttribute(B,X),w[N+K+4]=r.x,w[N+K+5]=r.y,w[N+K+6]=r.z,w[N+K+7]=0),_===!0&&(r.fromBufferAttribute(z,X),w[N+K+8]=r.x,w[N+K+9]=r.y,w[N+K+10]=r.z,w[N+K+11]=z.itemSize===4?r.w:1)}}h={count:f,texture:y,size:new Xe(M,R)},i.set(a,h),a.addEventListener("dispose",F)}if(o.isInstancedMesh===!0&&o.morphTexture!==null)l.getUniforms().setValue(n,"morphTexture",o.morphTexture,t);else{let d=0;for(let _=0;_<c.length;_++)d+=c[_];let p=a.morphTargetsRelative?1:1-d;l.getUniforms().setValue(n,"morphTargetBaseInfluence",p),l.getUniforms().setValue(n,"morphTargetInfluences",c)}l.getUniforms().setValue(n,"morphTargetsTexture",h.texture,t),l.getUniforms().setValue(n,"morphTargetsTextureSize",h.size)}return{update:s}}function pC(n,e,t,i,r){let s=new WeakMap;function o(c){let u=r.render.frame,f=c.geometry,h=e.get(c,f);if(s.get(h)!==u&&(e.update(h),s.set(h,u)),c.isInstancedMesh&&(c.hasEventListener("dispose",l)===!1&&c.addEventListener("dispose",l),s.get(c)!==u&&(t.update(c.instanceMatrix,n.ARRAY_BUFFER),c.instanceColor!==null&&t.update(c.instanceColor,n.ARRAY_BUFFER),s.set(c,u))),c.isSkinnedMesh){let d=c.skeleton;s.get(d)!==u&&(d.update(),s.set(d,u))}return h}function a(){s=new WeakMap}function l(c){let u=c.target;u.removeEventListener("dispose",l),i.releaseStatesOfObject(u),t.remove(u.instanceMatrix),u.instanceColor!==null&&t.remove(u.instanceColor)}return{update:o,dispose:a}}var mC={[fm]:"LINEAR_TONE_MAPPING",[pm]:"REINHARD_TONE_MAPPING",[mm]:"CINEON_TONE_MAPPING",[gm]:"ACES_FILMIC_TONE_MAPPING",[ym]:"AGX_TONE_MAPPING",[_m]:"NEUTRAL_TONE_MAPPING",[vm]:"CUSTOM_TONE_MAPPING"};function gC(n,e,t,i,r,s){let o=new Yn(e,t,{type:n,depthBuffer:r,stencilBuffer:s,samples:i?4:0,storeMultisampledDepthBuffer:!1,storeMultisampledStencilBuffer:!1,resolveDepthBuffer:!1,resolveStencilBuffer:!1}),a=null,l=null,c=null,u=new Un;u.setAttribute("position",new yt([-1,3,0,-1,-1,0,3,-1,0],3)),u.setAttribute("uv",new yt([0,2,0,0,2,0],2));let f=new td({uniforms:{tDiffuse:{value:null}},vertexShader:`
			precision highp float;

			uniform mat4 modelViewMatrix;
			uniform mat4 projectionMatrix;

			attribute vec3 position;
			attribute vec2 uv;

			varying vec2 vUv;

			void main() {
				vUv = uv;
				gl_Position = projectionMatrix * modelViewMatrix * vec4( position, 1.0 );
			}`,fragmentShader:`
			precision highp float;

			uniform sampler2D tDiffuse;

			varying vec2 vUv;

			#include <tonemapping_pars_fragment>
			#include <colorspace_pars_fragment>

			void main() {
				gl_FragColor = texture2D( tDiffuse, vUv );

				#ifdef LINEAR_TONE_MAPPING
					gl_FragColor.rgb = LinearToneMapping( gl_FragColor.rgb );
				#elif defined( REINHARD_TONE_MAPPING )
					gl_FragColor.rgb = ReinhardToneMapping( gl_FragColor.rgb );
				#elif defined( CINEON_TONE_MAPPING )
					gl_FragColor.rgb = CineonToneMapping( gl_FragColor.rgb );
				#elif defined( ACES_FILMIC_TONE_MAPPING )
					gl_FragColor.rgb = ACESFilmicToneMapping( gl_FragColor.rgb );
				#elif defined( AGX_TONE_MAPPING )
					gl_FragColor.rgb = AgXToneMapping( gl_FragColor.rgb );
				#elif defined( NEUTRAL_TONE_MAPPING )
					gl_FragColor.rgb = NeutralToneMapping( gl_FragColor.rgb );
				#elif defined( CUSTOM_TONE_MAPPING )
					gl_FragColor.rgb = CustomToneMapping( gl_FragColor.rgb );
				#endif

				#ifdef SRGB_TRANSFER
					gl_FragColor = sRGBTransferOETF( gl_FragColor );
				#endif
			}`,depthTest:!1,depthWrite:!1}),h=new xn(u,f),d=new el(-1,1,1,-1,0,1),p=null,_=null,m=!1,v,x=null,A=[],M=!1;this.setSize=function(R,w){o.setSize(R,w),a!==null&&a.setSize(R,w),l!==null&&l.setSize(R,w);for(let y=0;y<A.length;y++){let E=A[y];E.setSize&&E.setSize(R,w)}},this.setEffects=function(R){A=R,M=A.length>0&&A[0].isRenderPass===!0;let w=o.width,y=o.height;A.length>0&&a===null&&(a=new Yn(w,y,{type:_i,depthBuffer:!1,stencilBuffer:!1}),l=new Yn(w,y,{type:_i,depthBuffer:!1,stencilBuffer:!1}));let E=r===!0&&A.some(F=>F.needsDepthTexture===!0);E!==(o.depthTexture!==null)&&(E===!0&&c===null&&(c=new ar(w,y),s===!0&&(c.format=lr,c.type=xs)),o.dispose(),o.depthTexture=E?c:null,o.resolveDepthBuffer=E,o.storeMultisampledDepthBuffer=E);for(let F=0;F<A.length;F++){let I=A[F];I.setSize&&I.setSize(w,y),E&&I.needsDepthTexture===!0&&I.setDepthTexture&&I.setDepthTexture(c)}},this.begin=function(R,w){if(m||R.toneMapping===Di&&A.length===0)return!1;if(x=w,w!==null){let y=w.width,E=w.height;(o.width!==y||o.height!==E)&&this.setSize(y,E)}return M===!1&&R.setRenderTarget(o),v=R.toneMapping,R.toneMapping=Di,!0},this.hasRenderPass=function(){return M},this.end=function(R,w){R.toneMapping=v,m=!0;let y=o,E=a;for(let F=0;F<A.length;F++){let I=A[F];I.enabled!==!1&&(I.render(R,E,y,w),I.needsSwap!==!1&&(y=E,E=E===a?l:a))}if(p!==R.outputColorSpace||_!==R.toneMapping){p=R.outputColorSpace,_=R.toneMapping,f.defines={},$e.getTransfer(p)===at&&(f.defines.SRGB_TRANSFER="");let F=mC[_];F&&(f.defines[F]=""),f.needsUpdate=!0}f.uniforms.tDiffuse.value=y.texture,R.setRenderTarget(x),R.render(h,d),x=null,m=!1},this.isCompositing=function(){return m},this.dispose=function(){o.dispose(),a!==null&&a.dispose(),l!==null&&l.dispose(),u.dispose(),f.dispose()}}var Wb=new _n,Hb=new ar(1,1),Xb=new Ha(1),Yb=new Oa,Zb=new $u,Kb=new Wa,Sb=[],Mb=[],Eb=new Float32Array(16),Ab=new Float32Array(9),wb=new Float32Array(4);function Fo(n,e,t){let i=n[0];if(i<=0||i>0)return n;let r=e*t,s=Sb[r];if(s===void 0&&(s=new Float32Array(r),Sb[r]=s),e!==0){i.toArray(s,0);for(let o=1,a=0;o!==e;++o)a+=t,n[o].toArray(s,a)}return s}function Xt(n,e){if(n.length!==e.length)return!1;for(let t=0,i=n.length;t<i;t++)if(n[t]!==e[t])return!1;return!0}function Yt(n,e){for(let t=0,i=e.length;t<i;t++)n[t]=e[t]}function lh(n,e){let t=Mb[e];t===void 0&&(t=new Int32Array(e),Mb[e]=t);for(let i=0;i!==e;++i)t[i]=n.allocateTextureUnit();return t}function vC(n,e){let t=this.cache;t[0]!==e&&(n.uniform1f(this.addr,e),t[0]=e)}function yC(n,e){let t=this.cache;if(e.x!==void 0)(t[0]!==e.x||t[1]!==e.y)&&(n.uniform2f(this.addr,e.x,e.y),t[0]=e.x,t[1]=e.y);else{if(Xt(t,e))return;n.uniform2fv(this.addr,e),Yt(t,e)}}function _C(n,e){let t=this.cache;if(e.x!==void 0)(t[0]!==e.x||t[1]!==e.y||t[2]!==e.z)&&(n.uniform3f(this.addr,e.x,e.y,e.z),t[0]=e.x,t[1]=e.y,t[2]=e.z);else if(e.r!==void 0)(t[0]!==e.r||t[1]!==e.g||t[2]!==e.b)&&(n.uniform3f(this.addr,e.r,e.g,e.b),t[0]=e.r,t[1]=e.g,t[2]=e.b);else{if(Xt(t,e))return;n.uniform3fv(this.addr,e),Yt(t,e)}}function xC(n,e){let t=this.cache;if(e.x!==void 0)(t[0]!==e.x||t[1]!==e.y||t[2]!==e.z||t[3]!==e.w)&&(n.uniform4f(this.addr,e.x,e.y,e.z,e.w),t[0]=e.x,t[1]=e.y,t[2]=e.z,t[3]=e.w);else{if(Xt(t,e))return;n.uniform4fv(this.addr,e),Yt(t,e)}}function bC(n,e){let t=this.cache,i=e.elements;if(i===void 0){if(Xt(t,e))return;n.uniformMatrix2fv(this.addr,!1,e),Yt(t,e)}else{if(Xt(t,i))return;wb.set(i),n.uniformMatrix2fv(this.addr,!1,wb),Yt(t,i)}}function SC(n,e){let t=this.cache,i=e.elements;if(i===void 0){if(Xt(t,e))return;n.uniformMatrix3fv(this.addr,!1,e),Yt(t,e)}else{if(Xt(t,i))return;Ab.set(i),n.uniformMatrix3fv(this.addr,!1,Ab),Yt(t,i)}}function MC(n,e){let t=this.cache,i=e.elements;if(i===void 0){if(Xt(t,e))return;n.uniformMatrix4fv(this.addr,!1,e),Yt(t,e)}else{if(Xt(t,i))return;Eb.set(i),n.uniformMatrix4fv(this.addr,!1,Eb),Yt(t,i)}}function EC(n,e){let t=this.cache;t[0]!==e&&(n.uniform1i(this.addr,e),t[0]=e)}function AC(n,e){let t=this.cache;if(e.x!==void 0)(t[0]!==e.x||t[1]!==e.y)&&(n.uniform2i(this.addr,e.x,e.y),t[0]=e.x,t[1]=e.y);else{if(Xt(t,e))return;n.uniform2iv(this.addr,e),Yt(t,e)}}function wC(n,e){let t=this.cache;if(e.x!==void 0)(t[0]!==e.x||t[1]!==e.y||t[2]!==e.z)&&(n.uniform3i(this.addr,e.x,e.y,e.z),t[0]=e.x,t[1]=e.y,t[2]=e.z);else{if(Xt(t,e))return;n.uniform3iv(this.addr,e),Yt(t,e)}}function TC(n,e){let t=this.cache;if(e.x!==void 0)(t[0]!==e.x||t[1]!==e.y||t[2]!==e.z||t[3]!==e.w)&&(n.uniform4i(this.addr,e.x,e.y,e.z,e.w),t[0]=e.x,t[1]=e.y,t[2]=e.z,t[3]=e.w);else{if(Xt(t,e))return;n.uniform4iv(this.addr,e),Yt(t,e)}}function RC(n,e){let t=this.cache;t[0]!==e&&(n.uniform1ui(this.addr,e),t[0]=e)}function IC(n,e){let t=this.cache;if(e.x!==void 0)(t[0]!==e.x||t[1]!==e.y)&&(n.uniform2ui(this.addr,e.x,e.y),t[0]=e.x,t[1]=e.y);else{if(Xt(t,e))return;n.uniform2uiv(this.addr,e),Yt(t,e)}}function CC(n,e){let t=this.cache;if(e.x!==void 0)(t[0]!==e.x||t[1]!==e.y||t[2]!==e.z)&&(n.uniform3ui(this.addr,e.x,e.y,e.z),t[0]=e.x,t[1]=e.y,t[2]=e.z);else{if(Xt(t,e))return;n.uniform3uiv(this.addr,e),Yt(t,e)}}function NC(n,e){let t=this.cache;if(e.x!==void 0)(t[0]!==e.x||t[1]!==e.y||t[2]!==e.z||t[3]!==e.w)&&(n.uniform4ui(this.addr,e.x,e.y,e.z,e.w),t[0]=e.x,t[1]=e.y,t[2]=e.z,t[3]=e.w);else{if(Xt(t,e))return;n.uniform4uiv(this.addr,e),Yt(t,e)}}function ch(n){return n.version===0&&(n.compareFunction=Im,n.needsUpdate=!0),n}function PC(n,e,t){let i=this.cache,r=t.allocateTextureUnit();i[0]!==r&&(n.uniform1i(this.addr,r),i[0]=r);let s;this.type===n.SAMPLER_2D_SHADOW?s=ch(Hb):s=Wb,t.setTexture2D(e||s,r)}function LC(n,e,t){let i=this.cache,r=t.allocateTextureUnit();i[0]!==r&&(n.uniform1i(this.addr,r),i[0]=r),t.setTexture3D(e||Zb,r)}function FC(n,e,t){let i=this.cache,r=t.allocateTextureUnit();i[0]!==r&&(n.uniform1i(this.addr,r),i[0]=r);let s;this.type===n.SAMPLER_CUBE_SHADOW?s=ch(Xb):s=Kb,t.setTextureCube(e||s,r)}function DC(n,e,t){let i=this.cache,r=t.allocateTextureUnit();i[0]!==r&&(n.uniform1i(this.addr,r),i[0]=r),t.setTexture2DArray(e||Yb,r)}function UC(n){switch(n){case 5126:return vC;case 35664:return yC;case 35665:return _C;case 35666:return xC;case 35674:return bC;case 35675:return SC;case 35676:return MC;case 5124:case 35670:return EC;case 35667:case 35671:return AC;case 35668:case 35672:return wC;case 35669:case 35673:return TC;case 5125:return RC;case 36294:return IC;case 36295:return CC;case 36296:return NC;case 35678:case 36198:case 36298:case 36306:case 35682:return PC;case 35679:case 36299:case 36307:return LC;case 35680:case 36300:case 36308:case 36293:return FC;case 36289:case 36303:case 36311:case 36292:return DC}}function BC(n,e){n.uniform1fv(this.addr,e)}function OC(n,e){let t=Fo(e,this.size,2);n.uniform2fv(this.addr,t)}function kC(n,e){let t=Fo(e,this.size,3);n.uniform3fv(this.addr,t)}function GC(n,e){let t=Fo(e,this.size,4);n.uniform4fv(this.addr,t)}function VC(n,e){let t=Fo(e,this.size,4);n.uniformMatrix2fv(this.addr,!1,t)}function zC(n,e){let t=Fo(e,this.size,9);n.uniformMatrix3fv(this.addr,!1,t)}function WC(n,e){let t=Fo(e,this.size,16);n.uniformMatrix4fv(this.addr,!1,t)}function HC(n,e){n.uniform1iv(this.addr,e)}function XC(n,e){n.uniform2iv(this.addr,e)}function YC(n,e){n.uniform3iv(this.addr,e)}function ZC(n,e){n.uniform4iv(this.addr,e)}function KC(n,e){n.uniform1uiv(this.addr,e)}function JC(n,e){n.uniform2uiv(this.addr,e)}function qC(n,e){n.uniform3uiv(this.addr,e)}function $C(n,e){n.uniform4uiv(this.addr,e)}function QC(n,e,t){let i=this.cache,r=e.length,s=lh(t,r);Xt(i,s)||(n.uniform1iv(this.addr,s),Yt(i,s));let o;this.type===n.SAMPLER_2D_SHADOW?o=ch(Hb):o=Wb;for(let a=0;a!==r;++a)t.setTexture2D(e[a]||o,s[a])}function jC(n,e,t){let i=this.cache,r=e.length,s=lh(t,r);Xt(i,s)||(n.uniform1iv(this.addr,s),Yt(i,s));for(let o=0;o!==r;++o)t.setTexture3D(e[o]||Zb,s[o])}function eN(n,e,t){let i=this.cache,r=e.length,s=lh(t,r);Xt(i,s)||(n.uniform1iv(this.addr,s),Yt(i,s));let o;this.type===n.SAMPLER_CUBE_SHADOW?o=ch(Xb):o=Kb;for(let a=0;a!==r;++a)t.setTextureCube(e[a]||o,s[a])}function tN(n,e,t){let i=this.cache,r=e.length,s=lh(t,r);Xt(i,s)||(n.uniform1iv(this.addr,s),Yt(i,s));for(let o=0;o!==r;++o)t.setTexture2DArray(e[o]||Yb,s[o])}function nN(n){switch(n){case 5126:return BC;case 35664:return OC;case 35665:return kC;case 35666:return GC;case 35674:return VC;case 35675:return zC;case 35676:return WC;case 5124:case 35670:return HC;case 35667:case 35671:return XC;case 35668:case 35672:return YC;case 35669:case 35673:return ZC;case 5125:return KC;case 36294:return JC;case 36295:return qC;case 36296:return $C;case 35678:case 36198:case 36298:case 36306:case 35682:return QC;case 35679:case 36299:case 36307:return jC;case 35680:case 36300:case 36308:case 36293:return eN;case 36289:case 36303:case 36311:case 36292:return tN}}var km=class{constructor(e,t,i){this.id=e,this.addr=i,this.cache=[],this.type=t.type,this.setValue=UC(t.type)}},Gm=class{constructor(e,t,i){this.id=e,this.addr=i,this.cache=[],this.type=t.type,this.size=t.size,this.setValue=nN(t.type)}},Vm=class{constructor(e){this.id=e,this.seq=[],this.map={}}setValue(e,t,i){let r=this.seq;for(let s=0,o=r.length;s!==o;++s){let a=r[s];a.setValue(e,t[a.id],i)}}},Bm=/(\w+)(\])?(\[|\.)?/g;function Tb(n,e){n.seq.push(e),n.map[e.id]=e}function iN(n,e,t){let i=n.name,r=i.length;for(Bm.lastIndex=0;;){let s=Bm.exec(i),o=Bm.lastIndex,a=s[1],l=s[2]==="]",c=s[3];if(l&&(a=a|0),c===void 0||c==="["&&o+2===r){Tb(t,c===void 0?new km(a,n,e):new Gm(a,n,e));break}else{let f=t.map[a];f===void 0&&(f=new Vm(a),Tb(t,f)),t=f}}}var Lo=class{constructor(e,t){this.seq=[],this.map={};let i=e.getProgramParameter(t,e.ACTIVE_UNIFORMS);for(let o=0;o<i;++o){let a=e.getActiveUniform(t,o),l=e.getUniformLocation(t,a.name);iN(a,l,this)}let r=[],s=[];for(let o of this.seq)o.type===e.SAMPLER_2D_SHADOW||o.type===e.SAMPLER_CUBE_SHADOW||o.type===e.SAMPLER_2D_ARRAY_SHADOW?r.push(o):s.push(o);r.length>0&&(this.seq=r.concat(s))}setValue(e,t,i,r){let s=this.map[t];s!==void 0&&s.setValue(e,i,r)}setOptional(e,t,i){let r=t[i];r!==void 0&&this.setValue(e,i,r)}static upload(e,t,i,r){for(let s=0,o=t.length;s!==o;++s){let a=t[s],l=i[a.id];l.needsUpdate!==!1&&a.setValue(e,l.value,r)}}static seqWithValue(e,t){let i=[];for(let r=0,s=e.length;r!==s;++r){let o=e[r];o.id in t&&i.push(o)}return i}};function Rb(n,e,t){let i=n.createShader(e);return n.shaderSource(i,t),n.compileShader(i),i}var rN=37297,sN=0;function oN(n,e){let t=n.split(`
`),i=[],r=Math.max(e-6,0),s=Math.min(e+6,t.length);for(let o=r;o<s;o++){let a=o+1;i.push(`${a===e?">":" "} ${a}: ${t[o]}`)}return i.join(`
`)}var Ib=new Ue;function aN(n){$e._getMatrix(Ib,$e.workingColorSpace,n);let e=`mat3( ${Ib.elements.map(t=>t.toFixed(4))} )`;switch($e.getTransfer(n)){case Ua:return[e,"LinearTransferOETF"];case at:return[e,"sRGBTransferOETF"];default:return Pe("WebGLProgram: Unsupported color space: ",n),[e,"LinearTransferOETF"]}}function Cb(n,e,t){let i=n.getShaderParameter(e,n.COMPILE_STATUS),s=(n.getShaderInfoLog(e)||"").trim();if(i&&s==="")return"";let o=/ERROR: 0:(\d+)/.exec(s);if(o){let a=parseInt(o[1]);return t.toUpperCase()+`

`+s+`

`+oN(n.getShaderSource(e),a)}else return s}function lN(n,e){let t=aN(e);return[`vec4 ${n}( vec4 value ) {`,`	return ${t[1]}( vec4( ${t[0]} * value.rgb, value.a ) );`,"}"].join(`
`)}var cN={[fm]:"Linear",[pm]:"Reinhard",[mm]:"Cineon",[gm]:"ACESFilmic",[ym]:"AgX",[_m]:"Neutral",[vm]:"Custom"};function uN(n,e){let t=cN[e];return t===void 0?(Pe("WebGLProgram: Unsupported toneMapping:",e),"vec3 "+n+"( vec3 color ) { return LinearToneMapping( color ); }"):"vec3 "+n+"( vec3 color ) { return "+t+"ToneMapping( color ); }"}var sh=new O;function dN(){$e.getLuminanceCoefficients(sh);let n=sh.x.toFixed(4),e=sh.y.toFixed(4),t=sh.z.toFixed(4);return["float luminance( const in vec3 rgb ) {",`	const vec3 weights = vec3( ${n}, ${e}, ${t} );`,"	return dot( weights, rgb );","}"].join(`
`)}function hN(n){return[n.extensionClipCullDistance?"#extension GL_ANGLE_clip_cull_distance : require":"",n.extensionMultiDraw?"#extension GL_ANGLE_multi_draw : require":""].filter(hl).join(`
`)}function fN(n){let e=[];for(let t in n){let i=n[t];i!==!1&&e.push("#define "+t+" "+i)}return e.join(`
`)}function pN(n,e){let t={},i=n.getProgramParameter(e,n.ACTIVE_ATTRIBUTES);for(let r=0;r<i;r++){let s=n.getActiveAttrib(e,r),o=s.name,a=1;s.type===n.FLOAT_MAT2&&(a=2),s.type===n.FLOAT_MAT3&&(a=3),s.type===n.FLOAT_MAT4&&(a=4),t[o]={type:s.type,location:n.getAttribLocation(e,o),locationSize:a}}return t}function hl(n){return n!==""}function Nb(n,e){let t=e.numSpotLightShadows+e.numSpotLightMaps-e.numSpotLightShadowsWithMaps;return n.replace(/NUM_SUN_LIGHTS/g,e.numSunLights).replace(/NUM_DIR_LIGHTS/g,e.numDirLights).replace(/NUM_SPOT_LIGHTS/g,e.numSpotLights).replace(/NUM_SPOT_LIGHT_MAPS/g,e.numSpotLightMaps).replace(/NUM_SPOT_LIGHT_COORDS/g,t).replace(/NUM_RECT_AREA_LIGHTS/g,e.numRectAreaLights).replace(/NUM_POINT_LIGHTS/g,e.numPointLights).replace(/NUM_HEMI_LIGHTS/g,e.numHemiLights).replace(/NUM_SUN_LIGHT_SHADOWS/g,e.numSunLightShadows).replace(/NUM_DIR_LIGHT_SHADOWS/g,e.numDirLightShadows).replace(/NUM_SPOT_LIGHT_SHADOWS_WITH_MAPS/g,e.numSpotLightShadowsWithMaps).replace(/NUM_SPOT_LIGHT_SHADOWS/g,e.numSpotLightShadows).replace(/NUM_POINT_LIGHT_SHADOWS/g,e.numPointLightShadows).replace(/NUM_LIGHT_PROBE_GRIDS/g,e.numLightProbeGrids)}function Pb(n,e){return n.replace(/NUM_CLIPPING_PLANES/g,e.numClippingPlanes).replace(/UNION_CLIPPING_PLANES/g,e.numClippingPlanes-e.numClipIntersection)}var mN=/^[ \t]*#include +<([\w\d./]+)>/gm;function zm(n){return n.replace(mN,gN)}function gN(n,e){let t=Ye[e];if(t===void 0)throw new Error("THREE.WebGLProgram: Can not resolve #include <"+e+">");return zm(t)}var vN=/#pragma unroll_loop_start\s+for\s*\(\s*int\s+i\s*=\s*(\d+)\s*;\s*i\s*<\s*(\d+)\s*;\s*i\s*\+\+\s*\)\s*{([\s\S]+?)}\s+#pragma unroll_loop_end/g;function Lb(n){return n.replace(vN,yN)}function yN(n,e,t,i){let r="";for(let s=parseInt(e);s<parseInt(t);s++)r+=i.replace(/\[\s*i\s*\]/g,"[ "+s+" ]").replace(/UNROLLED_LOOP_INDEX/g,s);return r}function Fb(n){let e=`precision ${n.precision} float;
	precision ${n.precision} int;
	precision ${n.precision} sampler2D;
	precision ${n.precision} samplerCube;
	precision ${n.precision} sampler3D;
	precision ${n.precision} sampler2DArray;
	precision ${n.precision} sampler2DShadow;
	precision ${n.precision} samplerCubeShadow;
	precision ${n.precision} sampler2DArrayShadow;
	precision ${n.precision} isampler2D;
	precision ${n.precision} isampler3D;
	precision ${n.precision} isamplerCube;
	precision ${n.precision} isampler2DArray;
	precision ${n.precision} usampler2D;
	precision ${n.precision} usampler3D;
	precision ${n.precision} usamplerCube;
	precision ${n.precision} usampler2DArray;
	`;return n.precision==="highp"?e+=`
#define HIGH_PRECISION`:n.precision==="mediump"?e+=`
#define MEDIUM_PRECISION`:n.precision==="lowp"&&(e+=`
#define LOW_PRECISION`),e}var _N={[nl]:"SHADOWMAP_TYPE_PCF",[Io]:"SHADOWMAP_TYPE_VSM"};function xN(n){return _N[n.shadowMapType]||"SHADOWMAP_TYPE_BASIC"}var bN={[No]:"ENVMAP_MODE_REFRACTION"};function SN(n){return n.envMap===!1?"ENVMAP_MODE_REFLECTION":bN[n.envMapMode]||"ENVMAP_MODE_REFLECTION"}var MN={[gd]:"ENVMAP_BLENDING_MULTIPLY",[$x]:"ENVMAP_BLENDING_MIX",[Qx]:"ENVMAP_BLENDING_ADD"};function EN(n){return n.envMap===!1?"ENVMAP_BLENDING_NONE":MN[n.combine]||"ENVMAP_BLENDING_NONE"}function AN(n,e,t,i){let r=n.getContext(),s=t.defines,o=t.vertexShader,a=t.fragmentShader,l=xN(t),c=t.envMapPMREM===!0?"ENVMAP_TYPE_PMREM":"ENVMAP_TYPE_CUBE",u=SN(t),f=EN(t),h=hN(t),d=fN(s),p=r.createProgram(),_,m,v=t.glslVersion?"#version "+t.glslVersion+`
`:"";t.isRawShaderMaterial?(_=["#define SHADER_TYPE "+t.shaderType,"#define SHADER_NAME "+t.shaderName,d].filter(hl).join(`
`),_.length>0&&(_+=`
`),m=["#define SHADER_TYPE "+t.shaderType,"#define SHADER_NAME "+t.shaderName,d].filter(hl).join(`
`),m.length>0&&(m+=`
`)):(_=[Fb(t),"#define SHADER_TYPE "+t.shaderType,"#define SHADER_NAME "+t.shaderName,d,t.extensionClipCullDistance?"#define USE_CLIP_DISTANCE":"",t.batching?"#define USE_BATCHING":"",t.batchingColor?"#define USE_BATCHING_COLOR":"",t.instancing?"#define USE_INSTANCING":"",t.instancingColor?"#define USE_INSTANCING_COLOR":"",t.instancingMorph?"#define USE_INSTANCING_MORPH":"",t.useFog&&t.fog?"#define USE_FOG":"",t.useFog&&t.fogExp2?"#define FOG_EXP2":"",t.map?"#define USE_MAP":"",t.envMap?"#define USE_ENVMAP":"",t.envMap?"#define "+u:"",t.lightMap?"#define USE_LIGHTMAP":"",t.aoMap?"#define USE_AOMAP":"",t.bumpMap?"#define USE_BUMPMAP":"",t.normalMap?"#define USE_NORMALMAP":"",t.normalMapObjectSpace?"#define USE_NORMALMAP_OBJECTSPACE":"",t.normalMapTangentSpace?"#define USE_NORMALMAP_TANGENTSPACE":"",t.displacementMap?"#define USE_DISPLACEMENTMAP":"",t.emissiveMap?"#define USE_EMISSIVEMAP":"",t.anisotropy?"#define USE_ANISOTROPY":"",t.anisotropyMap?"#define USE_ANISOTROPYMAP":"",t.clearcoatMap?"#define USE_CLEARCOATMAP":"",t.clearcoatRoughnessMap?"#define USE_CLEARCOAT_ROUGHNESSMAP":"",t.clearcoatNormalMap?"#define USE_CLEARCOAT_NORMALMAP":"",t.diffuseRoughnessMap?"#define USE_DIFFUSE_ROUGHNESSMAP":"",t.iridescenceMap?"#define USE_IRIDESCENCEMAP":"",t.iridescenceThicknessMap?"#define USE_IRIDESCENCE_THICKNESSMAP":"",t.specularMap?"#define USE_SPECULARMAP":"",t.specularColorMap?"#define USE_SPECULAR_COLORMAP":"",t.specularIntensityMap?"#define USE_SPECULAR_INTENSITYMAP":"",t.roughnessMap?"#define USE_ROUGHNESSMAP":"",t.metalnessMap?"#define USE_METALNESSMAP":"",t.alphaMap?"#define USE_ALPHAMAP":"",t.alphaHash?"#define USE_ALPHAHASH":"",t.transmission?"#define USE_TRANSMISSION":"",t.transmissionMap?"#define USE_TRANSMISSIONMAP":"",t.thicknessMap?"#define USE_THICKNESSMAP":"",t.sheenColorMap?"#define USE_SHEEN_COLORMAP":"",t.sheenRoughnessMap?"#define USE_SHEEN_ROUGHNESSMAP":"",t.mapUv?"#define MAP_UV "+t.mapUv:"",t.alphaMapUv?"#define ALPHAMAP_UV "+t.alphaMapUv:"",t.lightMapUv?"#define LIGHTMAP_UV "+t.lightMapUv:"",t.aoMapUv?"#define AOMAP_UV "+t.aoMapUv:"",t.emissiveMapUv?"#define EMISSIVEMAP_UV "+t.emissiveMapUv:"",t.bumpMapUv?"#define BUMPMAP_UV "+t.bumpMapUv:"",t.normalMapUv?"#define NORMALMAP_UV "+t.normalMapUv:"",t.displacementMapUv?"#define DISPLACEMENTMAP_UV "+t.displacementMapUv:"",t.metalnessMapUv?"#define METALNESSMAP_UV "+t.metalnessMapUv:"",t.roughnessMapUv?"#define ROUGHNESSMAP_UV "+t.roughnessMapUv:"",t.anisotropyMapUv?"#define ANISOTROPYMAP_UV "+t.anisotropyMapUv:"",t.clearcoatMapUv?"#define CLEARCOATMAP_UV "+t.clearcoatMapUv:"",t.clearcoatNormalMapUv?"#define CLEARCOAT_NORMALMAP_UV "+t.clearcoatNormalMapUv:"",t.clearcoatRoughnessMapUv?"#define CLEARCOAT_ROUGHNESSMAP_UV "+t.clearcoatRoughnessMapUv:"",t.diffuseRoughnessMapUv?"#define DIFFUSE_ROUGHNESSMAP_UV "+t.diffuseRoughnessMapUv:"",t.iridescenceMapUv?"#define IRIDESCENCEMAP_UV "+t.iridescenceMapUv:"",t.iridescenceThicknessMapUv?"#define IRIDESCENCE_THICKNESSMAP_UV "+t.iridescenceThicknessMapUv:"",t.sheenColorMapUv?"#define SHEEN_COLORMAP_UV "+t.sheenColorMapUv:"",t.sheenRoughnessMapUv?"#define SHEEN_ROUGHNESSMAP_UV "+t.sheenRoughnessMapUv:"",t.specularMapUv?"#define SPECULARMAP_UV "+t.specularMapUv:"",t.specularColorMapUv?"#define SPECULAR_COLORMAP_UV "+t.specularColorMapUv:"",t.specularIntensityMapUv?"#define SPECULAR_INTENSITYMAP_UV "+t.specularIntensityMapUv:"",t.transmissionMapUv?"#define TRANSMISSIONMAP_UV "+t.transmissionMapUv:"",t.thicknessMapUv?"#define THICKNESSMAP_UV "+t.thicknessMapUv:"",t.vertexTangents&&t.flatShading===!1?"#define USE_TANGENT":"",t.vertexNormals?"#define HAS_NORMAL":"",t.vertexColors?"#define USE_COLOR":"",t.vertexAlphas?"#define USE_COLOR_ALPHA":"",t.vertexUv1s?"#define USE_UV1":"",t.vertexUv2s?"#define USE_UV2":"",t.vertexUv3s?"#define USE_UV3":"",t.pointsUvs?"#define USE_POINTS_UV":"",t.flatShading?"#define FLAT_SHADED":"",t.skinning?"#define USE_SKINNING":"",t.morphTargets?"#define USE_MORPHTARGETS":"",t.morphNormals&&t.flatShading===!1?"#define USE_MORPHNORMALS":"",t.morphColors?"#define USE_MORPHCOLORS":"",t.morphTargetsCount>0?"#define MORPHTARGETS_TEXTURE_STRIDE "+t.morphTextureStride:"",t.morphTargetsCount>0?"#define MORPHTARGETS_COUNT "+t.morphTargetsCount:"",t.doubleSided?"#define DOUBLE_SIDED":"",t.flipSided?"#define FLIP_SIDED":"",t.shadowMapEnabled?"#define USE_SHADOWMAP":"",t.shadowMapEnabled?"#define "+l:"",t.sizeAttenuation?"#define USE_SIZEATTENUATION":"",t.numLightProbes>0?"#define USE_LIGHT_PROBES":"",t.logarithmicDepthBuffer?"#define USE_LOGARITHMIC_DEPTH_BUFFER":"",t.reversedDepthBuffer?"#define USE_REVERSED_DEPTH_BUFFER":"","uniform mat4 modelMatrix;","uniform mat4 modelViewMatrix;","uniform mat4 projectionMatrix;","uniform mat4 viewMatrix;","uniform mat3 normalMatrix;","uniform vec3 cameraPosition;","uniform bool isOrthographic;","#ifdef USE_INSTANCING","	attribute mat4 instanceMatrix;","#endif","#ifdef USE_INSTANCING_COLOR","	attribute vec3 instanceColor;","#endif","#ifdef USE_INSTANCING_MORPH","	uniform sampler2D morphTexture;","#endif","attribute vec3 position;","attribute vec3 normal;","attribute vec2 uv;","#ifdef USE_UV1","	attribute vec2 uv1;","#endif","#ifdef USE_UV2","	attribute vec2 uv2;","#endif","#ifdef USE_UV3","	attribute vec2 uv3;","#endif","#ifdef USE_TANGENT","	attribute vec4 tangent;","#endif","#if defined( USE_COLOR_ALPHA )","	attribute vec4 color;","#elif defined( USE_COLOR )","	attribute vec3 color;","#endif","#ifdef USE_SKINNING","	attribute vec4 skinIndex;","	attribute vec4 skinWeight;","#endif",`
`].filter(hl).join(`
`),m=[Fb(t),"#define SHADER_TYPE "+t.shaderType,"#define SHADER_NAME "+t.shaderName,d,t.useFog&&t.fog?"#define USE_FOG":"",t.useFog&&t.fogExp2?"#define FOG_EXP2":"",t.alphaToCoverage?"#define ALPHA_TO_COVERAGE":"",t.map?"#define USE_MAP":"",t.matcap?"#define USE_MATCAP":"",t.envMap?"#define USE_ENVMAP":"",t.envMap?"#define "+c:"",t.envMap?"#define "+u:"",t.envMap?"#define "+f:"",t.envMapPMREM?"#define ENVMAP_MAX_LOD "+t.envMapMaxLod+".0":"",t.envMapPMREM?"#define ENVMAP_SIZE "+t.envMapSize+".0":"",t.lightMap?"#define USE_LIGHTMAP":"",t.aoMap?"#define USE_AOMAP":"",t.bumpMap?"#define USE_BUMPMAP":"",t.normalMap?"#define USE_NORMALMAP":"",t.normalMapObjectSpace?"#define USE_NORMALMAP_OBJECTSPACE":"",t.normalMapTangentSpace?"#define USE_NORMALMAP_TANGENTSPACE":"",t.packedNormalMap?"#define USE_PACKED_NORMALMAP":"",t.emissiveMap?"#define USE_EMISSIVEMAP":"",t.anisotropy?"#define USE_ANISOTROPY":"",t.anisotropyMap?"#define USE_ANISOTROPYMAP":"",t.clearcoat?"#define USE_CLEARCOAT":"",t.clearcoatMap?"#define USE_CLEARCOATMAP":"",t.clearcoatRoughnessMap?"#define USE_CLEARCOAT_ROUGHNESSMAP":"",t.clearcoatNormalMap?"#define USE_CLEARCOAT_NORMALMAP":"",t.diffuseRoughness?"#define USE_DIFFUSE_ROUGHNESS":"",t.diffuseRoughnessMap?"#define USE_DIFFUSE_ROUGHNESSMAP":"",t.dispersion?"#define USE_DISPERSION":"",t.retroreflection?"#define USE_RETROREFLECTION":"",t.iridescence?"#define USE_IRIDESCENCE":"",t.iridescenceMap?"#define USE_IRIDESCENCEMAP":"",t.iridescenceThicknessMap?"#define USE_IRIDESCENCE_THICKNESSMAP":"",t.specularMap?"#define USE_SPECULARMAP":"",t.specularColorMap?"#define USE_SPECULAR_COLORMAP":"",t.specularIntensityMap?"#define USE_SPECULAR_INTENSITYMAP":"",t.roughnessMap?"#define USE_ROUGHNESSMAP":"",t.metalnessMap?"#define USE_METALNESSMAP":"",t.alphaMap?"#define USE_ALPHAMAP":"",t.alphaTest?"#define USE_ALPHATEST":"",t.alphaHash?"#define USE_ALPHAHASH":"",t.sheen?"#define USE_SHEEN":"",t.sheenColorMap?"#define USE_SHEEN_COLORMAP":"",t.sheenRoughnessMap?"#define USE_SHEEN_ROUGHNESSMAP":"",t.transmission?"#define USE_TRANSMISSION":"",t.transmissionMap?"#define USE_TRANSMISSIONMAP":"",t.thicknessMap?"#define USE_THICKNESSMAP":"",t.vertexTangents&&t.flatShading===!1?"#define USE_TANGENT":"",t.vertexColors||t.instancingColor?"#define USE_COLOR":"",t.vertexAlphas||t.batchingColor?"#define USE_COLOR_ALPHA":"",t.vertexUv1s?"#define USE_UV1":"",t.vertexUv2s?"#define USE_UV2":"",t.vertexUv3s?"#define USE_UV3":"",t.pointsUvs?"#define USE_POINTS_UV":"",t.gradientMap?"#define USE_GRADIENTMAP":"",t.flatShading?"#define FLAT_SHADED":"",t.doubleSided?"#define DOUBLE_SIDED":"",t.flipSided?"#define FLIP_SIDED":"",t.shadowMapEnabled?"#define USE_SHADOWMAP":"",t.shadowMapEnabled?"#define "+l:"",t.premultipliedAlpha?"#define PREMULTIPLIED_ALPHA":"",t.numLightProbes>0?"#define USE_LIGHT_PROBES":"",t.decodeVideoTexture?"#define DECODE_VIDEO_TEXTURE":"",t.decodeVideoTextureEmissive?"#define DECODE_VIDEO_TEXTURE_EMISSIVE":"",t.logarithmicDepthBuffer?"#define USE_LOGARITHMIC_DEPTH_BUFFER":"",t.reversedDepthBuffer?"#define USE_REVERSED_DEPTH_BUFFER":"","uniform mat4 viewMatrix;","uniform vec3 cameraPosition;","uniform bool isOrthographic;",t.toneMapping!==Di?"#define TONE_MAPPING":"",t.toneMapping!==Di?Ye.tonemapping_pars_fragment:"",t.toneMapping!==Di?uN("toneMapping",t.toneMapping):"",t.dithering?"#define DITHERING":"",t.opaque?"#define OPAQUE":"",Ye.colorspace_pars_fragment,lN("linearToOutputTexel",t.outputColorSpace),dN(),t.useDepthPacking?"#define DEPTH_PACKING "+t.depthPacking:"",`
`].filter(hl).join(`
`)),o=zm(o),o=Nb(o,t),o=Pb(o,t),a=zm(a),a=Nb(a,t),a=Pb(a,t),o=Lb(o),a=Lb(a),t.isRawShaderMaterial!==!0&&(v=`#version 300 es
`,_=[h,"#define attribute in","#define varying out","#define texture2D texture"].join(`
`)+`
`+_,m=["#define varying in",t.glslVersion===Cm?"":"layout(location = 0) out highp vec4 pc_fragColor;",t.glslVersion===Cm?"":"#define gl_FragColor pc_fragColor","#define gl_FragDepthEXT gl_FragDepth","#define texture2D texture","#define textureCube texture","#define texture2DProj textureProj","#define texture2DLodEXT textureLod","#define texture2DProjLodEXT textureProjLod","#define textureCubeLodEXT textureLod","#define texture2DGradEXT textureGrad","#define texture2DProjGradEXT textureProjGrad","#define textureCubeGradEXT textureGrad"].join(`
`)+`
`+m);let x=v+_+o,A=v+m+a,M=Rb(r,r.VERTEX_SHADER,x),R=Rb(r,r.FRAGMENT_SHADER,A);r.attachShader(p,M),r.attachShader(p,R),t.index0AttributeName!==void 0?r.bindAttribLocation(p,0,t.index0AttributeName):t.hasPositionAttribute===!0&&r.bindAttribLocation(p,0,"position"),r.linkProgram(p);function w(I){if(n.debug.checkShaderErrors){let D=r.getProgramInfoLog(p)||"",B=r.getShaderInfoLog(M)||"",z=r.getShaderInfoLog(R)||"",N=D.trim(),X=B.trim(),K=z.trim(),H=!0,ie=!0;if(r.getProgramParameter(p,r.LINK_STATUS)===!1)if(H=!1,typeof n.debug.onShaderError=="function")n.debug.onShaderError(r,p,M,R);else{let Z=Cb(r,M,"vertex"),ee=Cb(r,R,"fragment");Fe("WebGLProgram: Shader Error "+r.getError()+" - VALIDATE_STATUS "+r.getProgramParameter(p,r.VALIDATE_STATUS)+`

Material Name: `+I.name+`
Material Type: `+I.type+`

Program Info Log: `+N+`
`+Z+`
`+ee)}else N!==""?Pe("WebGLProgram: Program Info Log:",N):(X===""||K==="")&&(ie=!1);ie&&(I.diagnostics={runnable:H,programLog:N,vertexShader:{log:X,prefix:_},fragmentShader:{log:K,prefix:m}})}r.deleteShader(M),r.deleteShader(R),y=new Lo(r,p),E=pN(r,p)}let y;this.getUniforms=function(){return y===void 0&&w(this),y};let E;this.getAttributes=function(){return E===void 0&&w(this),E};let F=t.rendererExtensionParallelShaderCompile===!1;return this.isReady=function(){return F===!1&&(F=r.getProgramParameter(p,rN)),F},this.destroy=function(){i.releaseStatesOfProgram(this),r.deleteProgram(p),this.program=void 0},this.type=t.shaderType,this.name=t.shaderName,this.id=sN++,this.cacheKey=e,this.usedTimes=1,this.program=p,this.vertexShader=M,this.fragmentShader=R,this}var wN=0,Wm=class{constructor(){this.shaderCache=new Map,this.materialCache=new Map}update(e,t,i){let r=this._getShaderCacheForMaterial(e);return r.has(t)===!1&&(r.add(t),t.usedTimes++),r.has(i)===!1&&(r.add(i),i.usedTimes++),this}remove(e){let t=this.materialCache.get(e);for(let i of t)i.usedTimes--,i.usedTimes===0&&this.shaderCache.delete(i.code);return this.materialCache.delete(e),this}getVertexShaderStage(e){return this._getShaderStage(e.vertexShader)}getFragmentShaderStage(e){return this._getShaderStage(e.fragmentShader)}dispose(){this.shaderCache.clear(),this.materialCache.clear()}_getShaderCacheForMaterial(e){let t=this.materialCache,i=t.get(e);return i===void 0&&(i=new Set,t.set(e,i)),i}_getShaderStage(e){let t=this.shaderCache,i=t.get(e);return i===void 0&&(i=new Hm(e),t.set(e,i)),i}},Hm=class{constructor(e){this.id=wN++,this.code=e,this.usedTimes=0}};function TN(n){return n===Or||n===ll||n===cl}function RN(n,e,t,i,r,s){let o=new ka,a=new Wm,l=new Set,c=[],u=new Map,f=i.logarithmicDepthBuffer,h={MeshDepthMaterial:"depth",MeshDistanceMaterial:"distance",MeshNormalMaterial:"normal",MeshBasicMaterial:"basic",MeshLambertMaterial:"lambert",MeshPhongMaterial:"phong",MeshToonMaterial:"toon",MeshStandardMaterial:"physical",MeshPhysicalMaterial:"physical",MeshMatcapMaterial:"matcap",LineBasicMaterial:"basic",LineDashedMaterial:"dashed",PointsMaterial:"points",ShadowMaterial:"shadow",SpriteMaterial:"sprite"};function d(y){return l.add(y),y===0?"uv":`uv${y}`}function p(y,E,F,I,D,B){let z=I.fog,N=D.geometry,X=y.isMeshStandardMaterial||y.isMeshLambertMaterial||y.isMeshPhongMaterial?I.environment:null,K=y.isMeshStandardMaterial||y.isMeshLambertMaterial&&!y.envMap||y.isMeshPhongMaterial&&!y.envMap,H=e.get(y.envMap||X,K),ie=h[y.type],Z=i.precision;y.precision!==null&&(Z=i.getMaxPrecision(y.precision),Z!==y.precision&&Pe("WebGLProgram.getParameters:",y.precision,"not supported, using",Z,"instead."));let ee=N.morphAttributes.position||N.morphAttributes.normal||N.morphAttributes.color,te=ee!==void 0?ee.length:0,Ae=0;N.morphAttributes.position!==void 0&&(Ae=1),N.morphAttributes.normal!==void 0&&(Ae=2),N.morphAttributes.color!==void 0&&(Ae=3);let Ge,$,ge,Se;if(ie){let pe=Bi[ie];Ge=pe.vertexShader,$=pe.fragmentShader}else{Ge=y.vertexShader,$=y.fragmentShader;let pe=a.getVertexShaderStage(y),ct=a.getFragmentShaderStage(y);a.update(y,pe,ct),ge=pe.id,Se=ct.id}let Ie=n.getRenderTarget(),ve=n.state.buffers.depth.getReversed(),ze=D.isInstancedMesh===!0,Ft=D.isBatchedMesh===!0,Ne=!!y.map,lt=!!y.matcap,ht=!!H,Ke=ht&&H.isPMREMTexture===!0,nn=!!y.aoMap,Vt=!!y.lightMap,Cn=!!y.bumpMap&&y.wireframe===!1,Mt=!!y.normalMap,bi=!!y.displacementMap,Zt=!!y.emissiveMap,Kn=!!y.metalnessMap,Jn=!!y.roughnessMap,qn=y.anisotropy>0,U=y.clearcoat>0,$n=y.diffuseRoughness>0,_t=y.dispersion>0,xt=y.retroreflectivity>0,fe=y.iridescence>0,zt=y.sheen>0,Ce=y.transmission>0,Be=qn&&!!y.anisotropyMap,T=U&&!!y.clearcoatMap,b=U&&!!y.clearcoatNormalMap,G=U&&!!y.clearcoatRoughnessMap,ne=$n&&!!y.diffuseRoughnessMap,j=fe&&!!y.iridescenceMap,oe=fe&&!!y.iridescenceThicknessMap,de=zt&&!!y.sheenColorMap,J=zt&&!!y.sheenRoughnessMap,q=!!y.specularMap,le=!!y.specularColorMap,C=!!y.specularIntensityMap,Q=Ce&&!!y.transmissionMap,Y=Ce&&!!y.thicknessMap,ce=!!y.gradientMap,se=!!y.alphaMap,ae=y.alphaTest>0,Te=!!y.alphaHash,He=!!y.extensions,re=Di;y.toneMapped&&(Ie===null||Ie.isXRRenderTarget===!0)&&(re=n.toneMapping);let Re=Ke?H.isCompressedCubeTexture?H.image[0].mipmaps:H.mipmaps:null,We={shaderID:ie,shaderType:y.type,shaderName:y.name,vertexShader:Ge,fragmentShader:$,defines:y.defines,customVertexShaderID:ge,customFragmentShaderID:Se,isRawShaderMaterial:y.isRawShaderMaterial===!0,glslVersion:y.glslVersion,precision:Z,batching:Ft,batchingColor:Ft&&D._colorsTexture!==null,instancing:ze,instancingColor:ze&&D.instanceColor!==null,instancingMorph:ze&&D.morphTexture!==null,outputColorSpace:Ie===null?n.outputColorSpace:Ie.isXRRenderTarget===!0?Ie.texture.colorSpace:$e.workingColorSpace,alphaToCoverage:!!y.alphaToCoverage,map:Ne,matcap:lt,envMap:ht,envMapMode:ht&&H.mapping,envMapPMREM:Ke,envMapMaxLod:Ke?Re.length-1:null,envMapSize:Ke?Re[0].width:null,aoMap:nn,lightMap:Vt,bumpMap:Cn,normalMap:Mt,displacementMap:bi,emissiveMap:Zt,normalMapObjectSpace:Mt&&y.normalMapType===tb,normalMapTangentSpace:Mt&&y.normalMapType===ih,packedNormalMap:Mt&&y.normalMapType===ih&&TN(y.normalMap.format),metalnessMap:Kn,roughnessMap:Jn,anisotropy:qn,anisotropyMap:Be,clearcoat:U,clearcoatMap:T,clearcoatNormalMap:b,clearcoatRoughnessMap:G,diffuseRoughness:$n,diffuseRoughnessMap:ne,dispersion:_t,retroreflection:xt,iridescence:fe,iridescenceMap:j,iridescenceThicknessMap:oe,sheen:zt,sheenColorMap:de,sheenRoughnessMap:J,specularMap:q,specularColorMap:le,specularIntensityMap:C,transmission:Ce,transmissionMap:Q,thicknessMap:Y,gradientMap:ce,opaque:y.transparent===!1&&y.blending===Co&&y.alphaToCoverage===!1,alphaMap:se,alphaTest:ae,alphaHash:Te,combine:y.combine,mapUv:Ne&&d(y.map.channel),aoMapUv:nn&&d(y.aoMap.channel),lightMapUv:Vt&&d(y.lightMap.channel),bumpMapUv:Cn&&d(y.bumpMap.channel),normalMapUv:Mt&&d(y.normalMap.channel),displacementMapUv:bi&&d(y.displacementMap.channel),emissiveMapUv:Zt&&d(y.emissiveMap.channel),metalnessMapUv:Kn&&d(y.metalnessMap.channel),roughnessMapUv:Jn&&d(y.roughnessMap.channel),anisotropyMapUv:Be&&d(y.anisotropyMap.channel),clearcoatMapUv:T&&d(y.clearcoatMap.channel),clearcoatNormalMapUv:b&&d(y.clearcoatNormalMap.channel),clearcoatRoughnessMapUv:G&&d(y.clearcoatRoughnessMap.channel),diffuseRoughnessMapUv:ne&&d(y.diffuseRoughnessMap.channel),iridescenceMapUv:j&&d(y.iridescenceMap.channel),iridescenceThicknessMapUv:oe&&d(y.iridescenceThicknessMap.channel),sheenColorMapUv:de&&d(y.sheenColorMap.channel),sheenRoughnessMapUv:J&&d(y.sheenRoughnessMap.channel),specularMapUv:q&&d(y.specularMap.channel),specularColorMapUv:le&&d(y.specularColorMap.channel),specularIntensityMapUv:C&&d(y.specularIntensityMap.channel),transmissionMapUv:Q&&d(y.transmissionMap.channel),thicknessMapUv:Y&&d(y.thicknessMap.channel),alphaMapUv:se&&d(y.alphaMap.channel),vertexTangents:!!N.attributes.tangent&&(Mt||qn),vertexNormals:!!N.attributes.normal,vertexColors:y.vertexColors,vertexAlphas:y.vertexColors===!0&&!!N.attributes.color&&N.attributes.color.itemSize===4,pointsUvs:D.isPoints===!0&&!!N.attributes.uv&&(Ne||se),fog:!!z,useFog:y.fog===!0,fogExp2:!!z&&z.isFogExp2,flatShading:y.wireframe===!1&&(y.flatShading===!0||N.attributes.normal===void 0&&Mt===!1&&(y.isMeshLambertMaterial||y.isMeshPhongMaterial||y.isMeshStandardMaterial||y.isMeshPhysicalMaterial)),sizeAttenuation:y.sizeAttenuation===!0,logarithmicDepthBuffer:f,reversedDepthBuffer:ve,skinning:D.isSkinnedMesh===!0,hasPositionAttribute:N.attributes.position!==void 0,morphTargets:N.morphAttributes.position!==void 0,morphNormals:N.morphAttributes.normal!==void 0,morphColors:N.morphAttributes.color!==void 0,morphTargetsCount:te,morphTextureStride:Ae,numSunLights:E.sun.length,numDirLights:E.directional.length,numPointLights:E.point.length,numSpotLights:E.spot.length,numSpotLightMaps:E.spotLightMap.length,numRectAreaLights:E.rectArea.length,numHemiLights:E.hemi.length,numSunLightShadows:E.sunShadowMap.length,numDirLightShadows:E.directionalShadowMap.length,numPointLightShadows:E.pointShadowMap.length,numSpotLightShadows:E.spotShadowMap.length,numSpotLightShadowsWithMaps:E.numSpotLightShadowsWithMaps,numLightProbes:E.numLightProbes,numLightProbeGrids:B.filter(pe=>pe.texture!==null).length,numClippingPlanes:s.numPlanes,numClipIntersection:s.numIntersection,dithering:y.dithering,shadowMapEnabled:n.shadowMap.enabled&&F.length>0,shadowMapType:n.shadowMap.type,toneMapping:re,decodeVideoTexture:Ne&&y.map.isVideoTexture===!0&&$e.getTransfer(y.map.colorSpace)===at,decodeVideoTextureEmissive:Zt&&y.emissiveMap.isVideoTexture===!0&&$e.getTransfer(y.emissiveMap.colorSpace)===at,premultipliedAlpha:y.premultipliedAlpha,doubleSided:y.side===Fi,flipSided:y.side===In,useDepthPacking:y.depthPacking>=0,depthPacking:y.depthPacking||0,index0AttributeName:y.index0AttributeName,extensionClipCullDistance:He&&y.extensions.clipCullDistance===!0&&t.has("WEBGL_clip_cull_distance"),extensionMultiDraw:(He&&y.extensions.multiDraw===!0||Ft)&&t.has("WEBGL_multi_draw"),rendererExtensionParallelShaderCompile:t.has("KHR_parallel_shader_compile"),customProgramCacheKey:y.customProgramCacheKey()};return We.vertexUv1s=l.has(1),We.vertexUv2s=l.has(2),We.vertexUv3s=l.has(3),l.clear(),We}function _(y){let E=[];if(y.shaderID?E.push(y.shaderID):(E.push(y.customVertexShaderID),E.push(y.customFragmentShaderID)),y.defines!==void 0)for(let F in y.defines)E.push(F),E.push(y.defines[F]);return y.isRawShaderMaterial===!1&&(m(E,y),v(E,y),E.push(n.outputColorSpace)),E.push(y.customProgramCacheKey),E.join()}function m(y,E){y.push(E.precision),y.push(E.outputColorSpace),y.push(E.envMapMode),y.push(E.envMapPMREM),y.push(E.envMapMaxLod),y.push(E.envMapSize),y.push(E.mapUv),y.push(E.alphaMapUv),y.push(E.lightMapUv),y.push(E.aoMapUv),y.push(E.bumpMapUv),y.push(E.normalMapUv),y.push(E.displacementMapUv),y.push(E.emissiveMapUv),y.push(E.metalnessMapUv),y.push(E.roughnessMapUv),y.push(E.anisotropyMapUv),y.push(E.clearcoatMapUv),y.push(E.clearcoatNormalMapUv),y.push(E.clearcoatRoughnessMapUv),y.push(E.diffuseRoughnessMapUv),y.push(E.iridescenceMapUv),y.push(E.iridescenceThicknessMapUv),y.push(E.sheenColorMapUv),y.push(E.sheenRoughnessMapUv),y.push(E.specularMapUv),y.push(E.specularColorMapUv),y.push(E.specularIntensityMapUv),y.push(E.transmissionMapUv),y.push(E.thicknessMapUv),y.push(E.combine),y.push(E.fogExp2),y.push(E.sizeAttenuation),y.push(E.morphTargetsCount),y.push(E.numSunLights),y.push(E.numDirLights),y.push(E.numPointLights),y.push(E.numSpotLights),y.push(E.numSpotLightMaps),y.push(E.numHemiLights),y.push(E.numRectAreaLights),y.push(E.numSunLightShadows),y.push(E.numDirLightShadows),y.push(E.numPointLightShadows),y.push(E.numSpotLightShadows),y.push(E.numSpotLightShadowsWithMaps),y.push(E.numLightProbes),y.push(E.numLightProbeGrids),y.push(E.shadowMapType),y.push(E.toneMapping),y.push(E.numClippingPlanes),y.push(E.numClipIntersection),y.push(E.depthPacking)}function v(y,E){o.disableAll(),E.instancing&&o.enable(0),E.instancingColor&&o.enable(1),E.instancingMorph&&o.enable(2),E.matcap&&o.enable(3),E.envMap&&o.enable(4),E.normalMapObjectSpace&&o.enable(5),E.normalMapTangentSpace&&o.enable(6),E.clearcoat&&o.enable(7),E.iridescence&&o.enable(8),E.alphaTest&&o.enable(9),E.vertexColors&&o.enable(10),E.vertexAlphas&&o.enable(11),E.vertexUv1s&&o.enable(12),E.vertexUv2s&&o.enable(13),E.vertexUv3s&&o.enable(14),E.vertexTangents&&o.enable(15),E.anisotropy&&o.enable(16),E.alphaHash&&o.enable(17),E.batching&&o.enable(18),E.dispersion&&o.enable(19),E.retroreflection&&o.enable(24),E.diffuseRoughness&&o.enable(25),E.batchingColor&&o.enable(20),E.gradientMap&&o.enable(21),E.packedNormalMap&&o.enable(22),E.vertexNormals&&o.enable(23),y.push(o.mask),o.disableAll(),E.fog&&o.enable(0),E.useFog&&o.enable(1),E.flatShading&&o.enable(2),E.logarithmicDepthBuffer&&o.enable(3),E.reversedDepthBuffer&&o.enable(4),E.skinning&&o.enable(5),E.morphTargets&&o.enable(6),E.morphNormals&&o.enable(7),E.morphColors&&o.enable(8),E.premultipliedAlpha&&o.enable(9),E.shadowMapEnabled&&o.enable(10),E.doubleSided&&o.enable(11),E.flipSided&&o.enable(12),E.useDepthPacking&&o.enable(13),E.dithering&&o.enable(14),E.transmission&&o.enable(15),E.sheen&&o.enable(16),E.opaque&&o.enable(17),E.pointsUvs&&o.enable(18),E.decodeVideoTexture&&o.enable(19),E.decodeVideoTextureEmissive&&o.enable(20),E.alphaToCoverage&&o.enable(21),E.numLightProbeGrids>0&&o.enable(22),E.hasPositionAttribute&&o.enable(23),y.push(o.mask)}function x(y){let E=h[y.type],F;if(E){let I=Bi[E];F=mb.clone(I.uniforms)}else F=y.uniforms;return F}function A(y,E){let F=u.get(E);return F!==void 0?++F.usedTimes:(F=new AN(n,E,y,r),c.push(F),u.set(E,F)),F}function M(y){if(--y.usedTimes===0){let E=c.indexOf(y);c[E]=c[c.length-1],c.pop(),u.delete(y.cacheKey),y.destroy()}}function R(y){a.remove(y)}function w(){a.dispose()}return{getParameters:p,getProgramCacheKey:_,getUniforms:x,acquireProgram:A,releaseProgram:M,releaseShaderCache:R,programs:c,dispose:w}}function IN(){let n=new WeakMap;function e(o){return n.has(o)}function t(o){let a=n.get(o);return a===void 0&&(a={},n.set(o,a)),a}function i(o){n.delete(o)}function r(o,a,l){n.get(o)[a]=l}function s(){n=new WeakMap}return{has:e,get:t,remove:i,update:r,dispose:s}}function CN(n,e){return n.groupOrder!==e.groupOrder?n.groupOrder-e.groupOrder:n.renderOrder!==e.renderOrder?n.renderOrder-e.renderOrder:n.material.id!==e.material.id?n.material.id-e.material.id:n.materialVariant!==e.materialVariant?n.materialVariant-e.materialVariant:n.z!==e.z?n.z-e.z:n.id-e.id}function Db(n,e){return n.groupOrder!==e.groupOrder?n.groupOrder-e.groupOrder:n.renderOrder!==e.renderOrder?n.renderOrder-e.renderOrder:n.z!==e.z?e.z-n.z:n.id-e.id}function Ub(){let n=[],e=0,t=[],i=[],r=[];function s(){e=0,t.length=0,i.length=0,r.length=0}function o(h){let d=0;return h.isInstancedMesh&&(d+=2),h.isSkinnedMesh&&(d+=1),d}function a(h,d,p,_,m,v){let x=n[e];return x===void 0?(x={id:h.id,object:h,geometry:d,material:p,materialVariant:o(h),groupOrder:_,renderOrder:h.renderOrder,z:m,group:v},n[e]=x):(x.id=h.id,x.object=h,x.geometry=d,x.material=p,x.materialVariant=o(h),x.groupOrder=_,x.renderOrder=h.renderOrder,x.z=m,x.group=v),e++,x}function l(h,d,p,_,m,v,x){x.reversedDepth===!0&&(m=-m);let A=a(h,d,p,_,m,v);p.transmission>0?i.push(A):p.transparent===!0?r.push(A):t.push(A)}function c(h,d,p,_,m,v){let x=a(h,d,p,_,m,v);p.transmission>0?i.unshift(x):p.transparent===!0?r.unshift(x):t.unshift(x)}function u(h,d){t.length>1&&t.sort(h||CN),i.length>1&&i.sort(d||Db),r.length>1&&r.sort(d||Db)}function f(){for(let h=e,d=n.length;h<d;h++){let p=n[h];if(p.id===null)break;p.id=null,p.object=null,p.geometry=null,p.material=null,p.group=null}}return{opaque:t,transmissive:i,transparent:r,init:s,push:l,unshift:c,finish:f,sort:u}}function NN(){let n=new WeakMap;function e(i,r){let s=n.get(i),o;return s===void 0?(o=new Ub,n.set(i,[o])):r>=s.length?(o=new Ub,s.push(o)):o=s[r],o}function t(){n=new WeakMap}return{get:e,dispose:t}}function PN(){let n={};return{get:function(e){if(n[e.id]!==void 0)return n[e.id];let t;switch(e.type){case"SunLight":case"DirectionalLight":t={direction:new O,color:new ke};break;case"SpotLight":t={position:new O,direction:new O,color:new ke,distance:0,coneCos:0,penumbraCos:0,decay:0};break;case"PointLight":t={position:new O,color:new ke,distance:0,decay:0};break;case"HemisphereLight":t={direction:new O,skyColor:new ke,groundColor:new ke};break;case"RectAreaLight":t={color:new ke,position:new O,halfWidth:new O,halfHeight:new O};break}return n[e.id]=t,t}}}function LN(){let n={};return{get:function(e){if(n[e.id]!==void 0)return n[e.id];let t;switch(e.type){case"SunLight":case"DirectionalLight":t={shadowIntensity:1,shadowBias:0,shadowNormalBias:0,shadowRadius:1,shadowMapSize:new Xe};break;case"SpotLight":t={shadowIntensity:1,shadowBias:0,shadowNormalBias:0,shadowRadius:1,shadowMapSize:new Xe};break;case"PointLight":t={shadowIntensity:1,shadowBias:0,shadowNormalBias:0,shadowRadius:1,shadowMapSize:new Xe,shadowCameraNear:1,shadowCameraFar:1e3};break}return n[e.id]=t,t}}}var FN=0;function DN(n,e){return(e.castShadow?2:0)-(n.castShadow?2:0)+(e.map?1:0)-(n.map?1:0)}function UN(n){let e=new PN,t=LN(),i={version:0,hash:{sunLength:-1,directionalLength:-1,pointLength:-1,spotLength:-1,rectAreaLength:-1,hemiLength:-1,numSunShadows:-1,numDirectionalShadows:-1,numPointShadows:-1,numSpotShadows:-1,numSpotMaps:-1,numLightProbes:-1},ambient:[0,0,0],probe:[],sun:[],sunShadow:[],sunShadowMap:[],sunShadowMatrix:[],sunShadowCascade:[],directional:[],directionalShadow:[],directionalShadowMap:[],directionalShadowMatrix:[],spot:[],spotLightMap:[],spotShadow:[],spotShadowMap:[],spotLightMatrix:[],rectArea:[],rectAreaLTC1:null,rectAreaLTC2:null,point:[],pointShadow:[],pointShadowMap:[],pointShadowMatrix:[],hemi:[],numSpotLightShadowsWithMaps:0,numLightProbes:0};for(let c=0;c<9;c++)i.probe.push(new O);let r=new O,s=new dt,o=new dt;function a(c){let u=0,f=0,h=0;for(let B=0;B<9;B++)i.probe[B].set(0,0,0);let d=0,p=0,_=0,m=0,v=0,x=0,A=0,M=0,R=0,w=0,y=0,E=0,F=0,I=0;c.sort(DN);for(let B=0,z=c.length;B<z;B++){let N=c[B],X=N.color,K=N.intensity,H=N.distance,ie=null;if(N.shadow&&N.shadow.map&&(N.shadow.map.texture.format===Or?ie=N.shadow.map.texture:ie=N.shadow.map.depthTexture||N.shadow.map.texture),N.isAmbientLight)u+=X.r*K,f+=X.g*K,h+=X.b*K;else if(N.isLightProbe){for(let Z=0;Z<9;Z++)i.probe[Z].addScaledVector(N.sh.coefficients[Z],K);I++}else if(N.isSunLight){let Z=e.get(N);if(Z.color.copy(N.color).multiplyScalar(N.intensity),N.castShadow){let ee=N.shadow,te=t.get(N);te.shadowIntensity=ee.intensity,te.shadowBias=ee.bias,te.shadowNormalBias=ee.normalBias,te.shadowRadius=ee.radius,te.shadowMapSize.copy(ee.mapSize).multiply(ee.getFrameExtents()),i.sunShadow[p]=te,i.sunShadowMap[p]=ie;let Ae=ee.getViewportCount();for(let Ge=0;Ge<Ae;Ge++)i.sunShadowMatrix[_+Ge]=ee.getMatrix(Ge),i.sunShadowCascade[_+Ge]=ee._cascadeData[Ge];_+=Ae,p++}i.sun[d]=Z,d++}else if(N.isDirectionalLight){let Z=e.get(N);if(Z.color.copy(N.color).multiplyScalar(N.intensity),N.castShadow){let ee=N.shadow,te=t.get(N);te.shadowIntensity=ee.intensity,te.shadowBias=ee.bias,te.shadowNormalBias=ee.normalBias,te.shadowRadius=ee.radius,te.shadowMapSize=ee.mapSize,i.directionalShadow[m]=te,i.directionalShadowMap[m]=ie,i.directionalShadowMatrix[m]=N.shadow.matrix,R++}i.directional[m]=Z,m++}else if(N.isSpotLight){let Z=e.get(N);Z.position.setFromMatrixPosition(N.matrixWorld),Z.color.copy(X).multiplyScalar(K),Z.distance=H,Z.coneCos=Math.cos(N.angle),Z.penumbraCos=Math.cos(N.angle*(1-N.penumbra)),Z.decay=N.decay,i.spot[x]=Z;let ee=N.shadow;if(N.map&&(i.spotLightMap[E]=N.map,E++,ee.updateMatrices(N),N.castShadow&&F++),i.spotLightMatrix[x]=ee.matrix,N.castShadow){let te=t.get(N);te.shadowIntensity=ee.intensity,te.shadowBias=ee.bias,te.shadowNormalBias=ee.normalBias,te.shadowRadius=ee.radius,te.shadowMapSize=ee.mapSize,i.spotShadow[x]=te,i.spotShadowMap[x]=ie,y++}x++}else if(N.isRectAreaLight){let Z=e.get(N);Z.color.copy(X).multiplyScalar(K),Z.halfWidth.set(N.width*.5,0,0),Z.halfHeight.set(0,N.height*.5,0),i.rectArea[A]=Z,A++}else if(N.isPointLight){let Z=e.get(N);if(Z.color.copy(N.color).multiplyScalar(N.intensity),Z.distance=N.distance,Z.decay=N.decay,N.castShadow){let ee=N.shadow,te=t.get(N);te.shadowIntensity=ee.intensity,te.shadowBias=ee.bias,te.shadowNormalBias=ee.normalBias,te.shadowRadius=ee.radius,te.shadowMapSize=ee.mapSize,te.shadowCameraNear=ee.camera.near,te.shadowCameraFar=ee.camera.far,i.pointShadow[v]=te,i.pointShadowMap[v]=ie,i.pointShadowMatrix[v]=N.shadow.matrix,w++}i.point[v]=Z,v++}else if(N.isHemisphereLight){let Z=e.get(N);Z.skyColor.copy(N.color).multiplyScalar(K),Z.groundColor.copy(N.groundColor).multiplyScalar(K),i.hemi[M]=Z,M++}}A>0&&(n.has("OES_texture_float_linear")===!0?(i.rectAreaLTC1=me.LTC_FLOAT_1,i.rectAreaLTC2=me.LTC_FLOAT_2):(i.rectAreaLTC1=me.LTC_HALF_1,i.rectAreaLTC2=me.LTC_HALF_2)),i.ambient[0]=u,i.ambient[1]=f,i.ambient[2]=h;let D=i.hash;(D.sunLength!==d||D.directionalLength!==m||D.pointLength!==v||D.spotLength!==x||D.rectAreaLength!==A||D.hemiLength!==M||D.numSunShadows!==p||D.numDirectionalShadows!==R||D.numPointShadows!==w||D.numSpotShadows!==y||D.numSpotMaps!==E||D.numLightProbes!==I)&&(i.sun.length=d,i.directional.length=m,i.spot.length=x,i.rectArea.length=A,i.point.length=v,i.hemi.length=M,i.sunShadow.length=p,i.sunShadowMap.length=p,i.sunShadowMatrix.length=_,i.sunShadowCascade.length=_,i.directionalShadow.length=R,i.directionalShadowMap.length=R,i.directionalShadowMatrix.length=R,i.pointShadow.length=w,i.pointShadowMap.length=w,i.pointShadowMatrix.length=w,i.spotShadow.length=y,i.spotShadowMap.length=y,i.spotLightMatrix.length=y+E-F,i.spotLightMap.length=E,i.numSpotLightShadowsWithMaps=F,i.numLightProbes=I,D.sunLength=d,D.directionalLength=m,D.pointLength=v,D.spotLength=x,D.rectAreaLength=A,D.hemiLength=M,D.numSunShadows=p,D.numDirectionalShadows=R,D.numPointShadows=w,D.numSpotShadows=y,D.numSpotMaps=E,D.numLightProbes=I,i.version=FN++)}function l(c,u){let f=0,h=0,d=0,p=0,_=0,m=0,v=u.matrixWorldInverse;for(let x=0,A=c.length;x<A;x++){let M=c[x];if(M.isSunLight){let R=i.sun[f];R.direction.setFromMatrixPosition(M.matrixWorld),R.direction.transformDirection(v),f++}else if(M.isDirectionalLight){let R=i.directional[h];R.direction.setFromMatrixPosition(M.matrixWorld),r.setFromMatrixPosition(M.target.matrixWorld),R.direction.sub(r),R.direction.transformDirection(v),h++}else if(M.isSpotLight){let R=i.spot[p];R.position.setFromMatrixPosition(M.matrixWorld),R.position.applyMatrix4(v),R.direction.setFromMatrixPosition(M.matrixWorld),r.setFromMatrixPosition(M.target.matrixWorld),R.direction.sub(r),R.direction.transformDirection(v),p++}else if(M.isRectAreaLight){let R=i.rectArea[_];R.position.setFromMatrixPosition(M.matrixWorld),R.position.applyMatrix4(v),o.identity(),s.copy(M.matrixWorld),s.premultiply(v),o.extractRotation(s),R.halfWidth.set(M.width*.5,0,0),R.halfHeight.set(0,M.height*.5,0),R.halfWidth.applyMatrix4(o),R.halfHeight.applyMatrix4(o),_++}else if(M.isPointLight){let R=i.point[d];R.position.setFromMatrixPosition(M.matrixWorld),R.position.applyMatrix4(v),d++}else if(M.isHemisphereLight){let R=i.hemi[m];R.direction.setFromMatrixPosition(M.matrixWorld),R.direction.transformDirection(v),m++}}}return{setup:a,setupView:l,state:i}}function Bb(n){let e=new UN(n),t=[],i=[],r=[];function s(f){u.camera=f,t.length=0,i.length=0,r.length=0}function o(f){f.isLightProbeGrid?r.push(f):t.push(f)}function a(f){i.push(f)}function l(){e.setup(t),r.sort((f,h)=>f.priority-h.priority||f.id-h.id)}function c(f){e.setupView(t,f)}let u={lightsArray:t,shadowsArray:i,lightProbeGridArray:r,camera:null,lights:e,transmissionRenderTarget:{},textureUnits:0};return{init:s,state:u,setupLights:l,setupLightsView:c,pushLight:o,pushShadow:a}}function BN(n){let e=new WeakMap;function t(r,s=0){let o=e.get(r),a;return o===void 0?(a=new Bb(n),e.set(r,[a])):s>=o.length?(a=new Bb(n),o.push(a)):a=o[s],a}function i(){e=new WeakMap}return{get:t,dispose:i}}var ON=`void main() {
	gl_Position = vec4( position, 1.0 );
}`,kN=`uniform sampler2D shadow_pass;
uniform vec2 resolution;
uniform float radius;
void main() {
	const float samples = float( VSM_SAMPLES );
	float mean = 0.0;
	float squared_mean = 0.0;
	float uvStride = samples <= 1.0 ? 0.0 : 2.0 / ( samples - 1.0 );
	float uvStart = samples <= 1.0 ? 0.0 : - 1.0;
	for ( float i = 0.0; i < samples; i ++ ) {
		float uvOffset = uvStart + i * uvStride;
		#ifdef HORIZONTAL_PASS
			vec2 distribution = texture2D( shadow_pass, ( gl_FragCoord.xy + vec2( uvOffset, 0.0 ) * radius ) / resolution ).rg;
			mean += distribution.x;
			squared_mean += distribution.y * distribution.y + distribution.x * distribution.x;
		#else
			float depth = texture2D( shadow_pass, ( gl_FragCoord.xy + vec2( 0.0, uvOffset ) * radius ) / resolution ).r;
			mean += depth;
			squared_mean += depth * depth;
		#endif
	}
	mean = mean / samples;
	squared_mean = squared_mean / samples;
	float std_dev = sqrt( max( 0.0, squared_mean - mean * mean ) );
	gl_FragColor = vec4( mean, std_dev, 0.0, 1.0 );
}`,GN=[new O(1,0,0),new O(-1,0,0),new O(0,1,0),new O(0,-1,0),new O(0,0,1),new O(0,0,-1)],VN=[new O(0,-1,0),new O(0,-1,0),new O(0,0,1),new O(0,0,-1),new O(0,-1,0),new O(0,-1,0)],Ob=new dt,dl=new O,Om=new O;function zN(n,e,t){let i=new Pr,r=new Xe,s=new Xe,o=new St,a=new nd,l=new id,c={},u=t.maxTextureSize,f={[Br]:In,[In]:Br,[Fi]:Fi},h=new Li({defines:{VSM_SAMPLES:8},uniforms:{shadow_pass:{value:null},resolution:{value:new Xe},radius:{value:4}},vertexShader:ON,fragmentShader:kN}),d=h.clone();d.defines.HORIZONTAL_PASS=1;let p=new Un;p.setAttribute("position",new cn(new Float32Array([-1,-1,.5,3,-1,.5,-1,3,.5]),3));let _=new xn(p,h),m=this;this.enabled=!1,this.autoUpdate=!0,this.needsUpdate=!1,this.type=nl;let v=this.type;this.render=function(w,y,E){if(m.enabled===!1||m.autoUpdate===!1&&m.needsUpdate===!1||w.length===0)return;this.type===Px&&(Pe("WebGLShadowMap: PCFSoftShadowMap has been removed. Using PCFShadowMap instead."),this.type=nl);let F=n.getRenderTarget(),I=n.getActiveCubeFace(),D=n.getActiveMipmapLevel(),B=n.state;B.setBlending(vs),B.buffers.depth.getReversed()===!0?B.buffers.color.setClear(0,0,0,0):B.buffers.color.setClear(1,1,1,1),B.buffers.depth.setTest(!0),B.setScissorTest(!1);let z=v!==this.type;z&&y.traverse(function(N){N.material&&(Array.isArray(N.material)?N.material.forEach(X=>X.needsUpdate=!0):N.material.needsUpdate=!0)});for(let N=0,X=w.length;N<X;N++){let K=w[N],H=K.shadow;if(H===void 0){Pe("WebGLShadowMap:",K,"has no shadow.");continue}if(H.autoUpdate===!1&&H.needsUpdate===!1)continue;r.copy(H.mapSize);let ie=H.getFrameExtents();r.multiply(ie),s.copy(H.mapSize),(r.x>u||r.y>u)&&(r.x>u&&(s.x=Math.floor(u/ie.x),r.x=s.x*ie.x,H.mapSize.x=s.x),r.y>u&&(s.y=Math.floor(u/ie.y),r.y=s.y*ie.y,H.mapSize.y=s.y));let Z=n.state.buffers.depth.getReversed();if(H.camera._reversedDepth=Z,H.map===null||z===!0){if(H.map!==null&&(H.map.depthTexture!==null&&(H.map.depthTexture.dispose(),H.map.depthTexture=null),H.map.dispose()),this.type===Io){if(K.isPointLight){Pe("WebGLShadowMap: VSM shadow maps are not supported for PointLights. Use PCF or BasicShadowMap instead.");continue}H.map=new Yn(r.x,r.y,{format:Or,type:_i,minFilter:un,magFilter:un,generateMipmaps:!1}),H.map.texture.name=K.name+".shadowMap",H.map.depthTexture=new ar(r.x,r.y,ri),H.map.depthTexture.name=K.name+".shadowMapDepth",H.map.depthTexture.format=sr,H.map.depthTexture.compareFunction=null,H.map.depthTexture.minFilter=en,H.map.depthTexture.magFilter=en}else K.isPointLight?(H.map=new fl(r.x),H.map.depthTexture=new Ha(r.x,yi)):(H.map=new Yn(r.x,r.y),H.map.depthTexture=new ar(r.x,r.y,yi)),H.map.depthTexture.name=K.name+".shadowMap",H.map.depthTexture.format=sr,this.type===nl?(H.map.depthTexture.compareFunction=Z?Rm:Tm,H.map.depthTexture.minFilter=un,H.map.depthTexture.magFilter=un):(H.map.depthTexture.compareFunction=null,H.map.depthTexture.minFilter=en,H.map.depthTexture.magFilter=en);H.camera.updateProjectionMatrix()}H.map.isWebGLCubeRenderTarget!==!0&&(H.map.width!==r.x||H.map.height!==r.y)&&H.map.setSize(r.x,r.y);let ee=H.map.isWebGLCubeRenderTarget?6:H.getViewportCount();K.isPointLight!==!0&&H.updateMatrices(K,E);let te=(H.camera.layers.mask&4294967294)!==0?H.camera.layers:E.layers;for(let Ae=0;Ae<ee;Ae++){let Ge=H.getCamera(Ae);if(K.isPointLight){let $=H.camera,ge=H.matrix,Se=K.distance||$.far;Se!==$.far&&($.far=Se,$.updateProjectionMatrix()),dl.setFromMatrixPosition(K.matrixWorld),$.position.copy(dl),Om.copy($.position),Om.add(GN[Ae]),$.up.copy(VN[Ae]),$.lookAt(Om),$.updateMatrixWorld(),ge.makeTranslation(-dl.x,-dl.y,-dl.z),Ob.multiplyMatrices($.projectionMatrix,$.matrixWorldInverse),H._frustum.setFromProjectionMatrix(Ob,$.coordinateSystem,$.reversedDepth)}if(H.map.isWebGLCubeRenderTarget)n.setRenderTarget(H.map,Ae),n.clear();else{Ae===0&&(n.setRenderTarget(H.map),n.clear());let $=H.getViewport(Ae);o.set(s.x*$.x,s.y*$.y,s.x*$.z,s.y*$.w),B.viewport(o)}i=H.getFrustum(Ae),M(y,E,Ge,K,te,this.type)}H.isPointLightShadow!==!0&&this.type===Io&&x(H,E),H.needsUpdate=!1}v=this.type,m.needsUpdate=!1,n.setRenderTarget(F,I,D)};function x(w,y){let E=e.update(_);h.defines.VSM_SAMPLES!==w.blurSamples&&(h.defines.VSM_SAMPLES=w.blurSamples,d.defines.VSM_SAMPLES=w.blurSamples,h.needsUpdate=!0,d.needsUpdate=!0),w.mapPass===null?w.mapPass=new Yn(r.x,r.y,{format:Or,type:_i}):(w.mapPass.width!==w.map.width||w.mapPass.height!==w.map.height)&&w.mapPass.setSize(w.map.width,w.map.height),h.uniforms.shadow_pass.value=w.map.depthTexture,h.uniforms.resolution.value.set(w.map.width,w.map.height),h.uniforms.radius.value=w.radius,n.setRenderTarget(w.mapPass),n.clear(),n.renderBufferDirect(y,null,E,h,_,null),d.uniforms.shadow_pass.value=w.mapPass.texture,d.uniforms.resolution.value.set(w.map.width,w.map.height),d.uniforms.radius.value=w.radius,n.setRenderTarget(w.map),n.clear(),n.renderBufferDirect(y,null,E,d,_,null)}function A(w,y,E,F){let I=null,D=E.isPointLight===!0?w.customDistanceMaterial:w.customDepthMaterial;if(D!==void 0)I=D;else if(I=E.isPointLight===!0?l:a,n.localClippingEnabled&&y.clipShadows===!0&&Array.isArray(y.clippingPlanes)&&y.clippingPlanes.length!==0||y.displacementMap&&y.displacementScale!==0||y.alphaMap&&y.alphaTest>0||y.map&&y.alphaTest>0||y.alphaToCoverage===!0){let B=I.uuid,z=y.uuid,N=c[B];N===void 0&&(N={},c[B]=N);let X=N[z];X===void 0&&(X=I.clone(),N[z]=X,y.addEventListener("dispose",R)),I=X}if(I.visible=y.visible,I.wireframe=y.wireframe,F===Io?I.side=y.shadowSide!==null?y.shadowSide:y.side:I.side=y.shadowSide!==null?y.shadowSide:f[y.side],I.alphaMap=y.alphaMap,I.alphaTest=y.alphaToCoverage===!0?.5:y.alphaTest,I.map=y.map,I.clipShadows=y.clipShadows,I.clippingPlanes=y.clippingPlanes,I.clipIntersection=y.clipIntersection,I.displacementMap=y.displacementMap,I.displacementScale=y.displacementScale,I.displacementBias=y.displacementBias,I.wireframeLinewidth=y.wireframeLinewidth,I.linewidth=y.linewidth,E.isPointLight===!0&&I.isMeshDistanceMaterial===!0){let B=n.properties.get(I);B.light=E}return I}function M(w,y,E,F,I,D){if(w.visible===!1)return;if(w.layers.test(I)&&(w.isMesh||w.isLine||w.isPoints)&&(w.castShadow||w.receiveShadow&&D===Io)&&(!w.frustumCulled||w.intersectsFrustum(i))){w.modelViewMatrix.multiplyMatrices(E.matrixWorldInverse,w.matrixWorld);let N=e.update(w),X=w.material;if(Array.isArray(X)){let K=N.groups;for(let H=0,ie=K.length;H<ie;H++){let Z=K[H],ee=X[Z.materialIndex];if(ee&&ee.visible){let te=A(w,ee,F,D);w.onBeforeShadow(n,w,y,E,N,te,Z),n.renderBufferDirect(E,null,N,te,w,Z),w.onAfterShadow(n,w,y,E,N,te,Z)}}}else if(X.visible){let K=A(w,X,F,D);w.onBeforeShadow(n,w,y,E,N,K,null),n.renderBufferDirect(E,null,N,K,w,null),w.onAfterShadow(n,w,y,E,N,K,null)}}let z=w.children;for(let N=0,X=z.length;N<X;N++)M(z[N],y,E,F,I,D)}function R(w){w.target.removeEventListener("dispose",R);for(let E in c){let F=c[E],I=w.target.uuid;I in F&&(F[I].dispose(),delete F[I])}}}function WN(n,e){function t(){let C=!1,Q=new St,Y=null,ce=new St(0,0,0,0);return{setMask:function(se){Y!==se&&!C&&(n.colorMask(se,se,se,se),Y=se)},setLocked:function(se){C=se},setClear:function(se,ae,Te,He,re){re===!0&&(se*=He,ae*=He,Te*=He),Q.set(se,ae,Te,He),ce.equals(Q)===!1&&(n.clearColor(se,ae,Te,He),ce.copy(Q))},reset:function(){C=!1,Y=null,ce.set(-1,0,0,0)}}}function i(){let C=!1,Q=!1,Y=null,ce=null,se=null;return{setReversed:function(ae){if(Q!==ae){let Te=e.get("EXT_clip_control");ae?Te.clipControlEXT(Te.LOWER_LEFT_EXT,Te.ZERO_TO_ONE_EXT):Te.clipControlEXT(Te.LOWER_LEFT_EXT,Te.NEGATIVE_ONE_TO_ONE_EXT),Q=ae;let He=se;se=null,this.setClear(He)}},getReversed:function(){return Q},setTest:function(ae){ae?ve(n.DEPTH_TEST):ze(n.DEPTH_TEST)},setMask:function(ae){Y!==ae&&!C&&(n.depthMask(ae),Y=ae)},setFunc:function(ae){if(Q&&(ae=hb[ae]),ce!==ae){switch(ae){case ku:n.depthFunc(n.NEVER);break;case Gu:n.depthFunc(n.ALWAYS);break;case Vu:n.depthFunc(n.LESS);break;case bo:n.depthFunc(n.LEQUAL);break;case zu:n.depthFunc(n.EQUAL);break;case Wu:n.depthFunc(n.GEQUAL);break;case Hu:n.depthFunc(n.GREATER);break;case Xu:n.depthFunc(n.NOTEQUAL);break;default:n.depthFunc(n.LEQUAL)}ce=ae}},setLocked:function(ae){C=ae},setClear:function(ae){se!==ae&&(se=ae,Q&&(ae=1-ae),n.clearDepth(ae))},reset:function(){C=!1,Y=null,ce=null,se=null,Q=!1}}}function r(){let C=!1,Q=null,Y=null,ce=null,se=null,ae=null,Te=null,He=null,re=null;return{setTest:function(Re){C||(Re?ve(n.STENCIL_TEST):ze(n.STENCIL_TEST))},setMask:function(Re){Q!==Re&&!C&&(n.stencilMask(Re),Q=Re)},setFunc:function(Re,We,pe){(Y!==Re||ce!==We||se!==pe)&&(n.stencilFunc(Re,We,pe),Y=Re,ce=We,se=pe)},setOp:function(Re,We,pe){(ae!==Re||Te!==We||He!==pe)&&(n.stencilOp(Re,We,pe),ae=Re,Te=We,He=pe)},setLocked:function(Re){C=Re},setClear:function(Re){re!==Re&&(n.clearStencil(Re),re=Re)},reset:function(){C=!1,Q=null,Y=null,ce=null,se=null,ae=null,Te=null,He=null,re=null}}}let s=new t,o=new i,a=new r,l={},c=new WeakMap,u={},f={},h={},d=new WeakMap,p=[],_=null,m=!1,v=null,x=null,A=null,M=null,R=null,w=null,y=null,E=new ke(0,0,0),F=0,I=!1,D=null,B=null,z=null,N=null,X=null,K=n.getParameter(n.MAX_COMBINED_TEXTURE_IMAGE_UNITS),H=!1,ie=0,Z=n.getParameter(n.VERSION);Z.indexOf("WebGL")!==-1?(ie=parseFloat(/^WebGL (\d)/.exec(Z)[1]),H=ie>=1):Z.indexOf("OpenGL ES")!==-1&&(ie=parseFloat(/^OpenGL ES (\d)/.exec(Z)[1]),H=ie>=2);let ee=null,te={},Ae=n.getParameter(n.SCISSOR_BOX),Ge=n.getParameter(n.VIEWPORT),$=new St().fromArray(Ae),ge=new St().fromArray(Ge);function Se(C,Q,Y,ce){let se=new Uint8Array(4),ae=n.createTexture();n.bindTexture(C,ae),n.texParameteri(C,n.TEXTURE_MIN_FILTER,n.NEAREST),n.texParameteri(C,n.TEXTURE_MAG_FILTER,n.NEAREST);for(let Te=0;Te<Y;Te++)C===n.TEXTURE_3D||C===n.TEXTURE_2D_ARRAY?n.texImage3D(Q,0,n.RGBA,1,1,ce,0,n.RGBA,n.UNSIGNED_BYTE,se):n.texImage2D(Q+Te,0,n.RGBA,1,1,0,n.RGBA,n.UNSIGNED_BYTE,se);return ae}let Ie={};Ie[n.TEXTURE_2D]=Se(n.TEXTURE_2D,n.TEXTURE_2D,1),Ie[n.TEXTURE_CUBE_MAP]=Se(n.TEXTURE_CUBE_MAP,n.TEXTURE_CUBE_MAP_POSITIVE_X,6),Ie[n.TEXTURE_2D_ARRAY]=Se(n.TEXTURE_2D_ARRAY,n.TEXTURE_2D_ARRAY,1,1),Ie[n.TEXTURE_3D]=Se(n.TEXTURE_3D,n.TEXTURE_3D,1,1),s.setClear(0,0,0,1),o.setClear(1),a.setClear(0),ve(n.DEPTH_TEST),o.setFunc(bo),Cn(!1),Mt(am),ve(n.CULL_FACE),nn(vs);function ve(C){u[C]!==!0&&(n.enable(C),u[C]=!0)}function ze(C){u[C]!==!1&&(n.disable(C),u[C]=!1)}function Ft(C,Q){return h[C]!==Q?(n.bindFramebuffer(C,Q),h[C]=Q,C===n.DRAW_FRAMEBUFFER&&(h[n.FRAMEBUFFER]=Q),C===n.FRAMEBUFFER&&(h[n.DRAW_FRAMEBUFFER]=Q),!0):!1}function Ne(C,Q){let Y=p,ce=!1;if(C){Y=d.get(Q),Y===void 0&&(Y=[],d.set(Q,Y));let se=C.textures;if(Y.length!==se.length||Y[0]!==n.COLOR_ATTACHMENT0){for(let ae=0,Te=se.length;ae<Te;ae++)Y[ae]=n.COLOR_ATTACHMENT0+ae;Y.length=se.length,ce=!0}}else Y[0]!==n.BACK&&(Y[0]=n.BACK,ce=!0);ce&&n.drawBuffers(Y)}function lt(C){return _!==C?(n.useProgram(C),_=C,!0):!1}let ht={[ys]:n.FUNC_ADD,[Fx]:n.FUNC_SUBTRACT,[Dx]:n.FUNC_REVERSE_SUBTRACT};ht[Ux]=n.MIN,ht[Bx]=n.MAX;let Ke={[Ox]:n.ZERO,[kx]:n.ONE,[Gx]:n.SRC_COLOR,[dm]:n.SRC_ALPHA,[Yx]:n.SRC_ALPHA_SATURATE,[Hx]:n.DST_COLOR,[zx]:n.DST_ALPHA,[Vx]:n.ONE_MINUS_SRC_COLOR,[hm]:n.ONE_MINUS_SRC_ALPHA,[Xx]:n.ONE_MINUS_DST_COLOR,[Wx]:n.ONE_MINUS_DST_ALPHA,[Zx]:n.CONSTANT_COLOR,[Kx]:n.ONE_MINUS_CONSTANT_COLOR,[Jx]:n.CONSTANT_ALPHA,[qx]:n.ONE_MINUS_CONSTANT_ALPHA};function nn(C,Q,Y,ce,se,ae,Te,He,re,Re){if(C===vs){m===!0&&(ze(n.BLEND),m=!1);return}if(m===!1&&(ve(n.BLEND),m=!0),C!==Lx){if(C!==v||Re!==I){if((x!==ys||R!==ys)&&(n.blendEquation(n.FUNC_ADD),x=ys,R=ys),Re)switch(C){case Co:n.blendFuncSeparate(n.ONE,n.ONE_MINUS_SRC_ALPHA,n.ONE,n.ONE_MINUS_SRC_ALPHA);break;case lm:n.blendFunc(n.ONE,n.ONE);break;case cm:n.blendFuncSeparate(n.ZERO,n.ONE_MINUS_SRC_COLOR,n.ZERO,n.ONE);break;case um:n.blendFuncSeparate(n.DST_COLOR,n.ONE_MINUS_SRC_ALPHA,n.ZERO,n.ONE);break;default:Fe("WebGLState: Invalid blending: ",C);break}else switch(C){case Co:n.blendFuncSeparate(n.SRC_ALPHA,n.ONE_MINUS_SRC_ALPHA,n.ONE,n.ONE_MINUS_SRC_ALPHA);break;case lm:n.blendFuncSeparate(n.SRC_ALPHA,n.ONE,n.ONE,n.ONE);break;case cm:Fe("WebGLState: SubtractiveBlending requires material.premultipliedAlpha = true");break;case um:Fe("WebGLState: MultiplyBlending requires material.premultipliedAlpha = true");break;default:Fe("WebGLState: Invalid blending: ",C);break}A=null,M=null,w=null,y=null,E.set(0,0,0),F=0,v=C,I=Re}return}se=se||Q,ae=ae||Y,Te=Te||ce,(Q!==x||se!==R)&&(n.blendEquationSeparate(ht[Q],ht[se]),x=Q,R=se),(Y!==A||ce!==M||ae!==w||Te!==y)&&(n.blendFuncSeparate(Ke[Y],Ke[ce],Ke[ae],Ke[Te]),A=Y,M=ce,w=ae,y=Te),(He.equals(E)===!1||re!==F)&&(n.blendColor(He.r,He.g,He.b,re),E.copy(He),F=re),v=C,I=!1}function Vt(C,Q){C.side===Fi?ze(n.CULL_FACE):ve(n.CULL_FACE);let Y=C.side===In;Q&&(Y=!Y),Cn(Y),C.blending===Co&&C.transparent===!1?nn(vs):nn(C.blending,C.blendEquation,C.blendSrc,C.blendDst,C.blendEquationAlpha,C.blendSrcAlpha,C.blendDstAlpha,C.blendColor,C.blendAlpha,C.premultipliedAlpha),o.setFunc(C.depthFunc),o.setTest(C.depthTest),o.setMask(C.depthWrite),s.setMask(C.colorWrite);let ce=C.stencilWrite;a.setTest(ce),ce&&(a.setMask(C.stencilWriteMask),a.setFunc(C.stencilFunc,C.stencilRef,C.stencilFuncMask),a.setOp(C.stencilFail,C.stencilZFail,C.stencilZPass)),Zt(C.polygonOffset,C.polygonOffsetFactor,C.polygonOffsetUnits),C.alphaToCoverage===!0?ve(n.SAMPLE_ALPHA_TO_COVERAGE):ze(n.SAMPLE_ALPHA_TO_COVERAGE)}function Cn(C){D!==C&&(C?n.frontFace(n.CW):n.frontFace(n.CCW),D=C)}function Mt(C){C!==Cx?(ve(n.CULL_FACE),C!==B&&(C===am?n.cullFace(n.BACK):C===Nx?n.cullFace(n.FRONT):n.cullFace(n.FRONT_AND_BACK))):ze(n.CULL_FACE),B=C}function bi(C){C!==z&&(H&&n.lineWidth(C),z=C)}function Zt(C,Q,Y){C?(ve(n.POLYGON_OFFSET_FILL),(N!==Q||X!==Y)&&(N=Q,X=Y,o.getReversed()&&(Q=-Q,Y=-Y),n.polygonOffset(Q,Y))):ze(n.POLYGON_OFFSET_FILL)}function Kn(C){C?ve(n.SCISSOR_TEST):ze(n.SCISSOR_TEST)}function Jn(C){C===void 0&&(C=n.TEXTURE0+K-1),ee!==C&&(n.activeTexture(C),ee=C)}function qn(C,Q,Y){Y===void 0&&(ee===null?Y=n.TEXTURE0+K-1:Y=ee);let ce=te[Y];ce===void 0&&(ce={type:void 0,texture:void 0},te[Y]=ce),(ce.type!==C||ce.texture!==Q)&&(ee!==Y&&(n.activeTexture(Y),ee=Y),n.bindTexture(C,Q||Ie[C]),ce.type=C,ce.texture=Q)}function U(){let C=te[ee];C!==void 0&&C.type!==void 0&&(n.bindTexture(C.type,null),C.type=void 0,C.texture=void 0)}function $n(){try{n.compressedTexImage2D(...arguments)}catch(C){Fe("WebGLState:",C)}}function _t(){try{n.compressedTexImage3D(...arguments)}catch(C){Fe("WebGLState:",C)}}function xt(){try{n.texSubImage2D(...arguments)}catch(C){Fe("WebGLState:",C)}}function fe(){try{n.texSubImage3D(...arguments)}catch(C){Fe("WebGLState:",C)}}function zt(){try{n.compressedTexSubImage2D(...arguments)}catch(C){Fe("WebGLState:",C)}}function Ce(){try{n.compressedTexSubImage3D(...arguments)}catch(C){Fe("WebGLState:",C)}}function Be(){try{n.texStorage2D(...arguments)}catch(C){Fe("WebGLState:",C)}}function T(){try{n.texStorage3D(...arguments)}catch(C){Fe("WebGLState:",C)}}function b(){try{n.texImage2D(...arguments)}catch(C){Fe("WebGLState:",C)}}function G(){try{n.texImage3D(...arguments)}catch(C){Fe("WebGLState:",C)}}function ne(C){return f[C]!==void 0?f[C]:n.getParameter(C)}function j(C,Q){f[C]!==Q&&(n.pixelStorei(C,Q),f[C]=Q)}function oe(C){$.equals(C)===!1&&(n.scissor(C.x,C.y,C.z,C.w),$.copy(C))}function de(C){ge.equals(C)===!1&&(n.viewport(C.x,C.y,C.z,C.w),ge.copy(C))}function J(C,Q){let Y=c.get(Q);Y===void 0&&(Y=new WeakMap,c.set(Q,Y));let ce=Y.get(C);ce===void 0&&(ce=n.getUniformBlockIndex(Q,C.name),n.uniformBlockBinding(Q,ce,ce),Y.set(C,ce))}function q(C,Q,Y){let se=c.get(Q).get(C);l[se]!==Y&&(n.bindBufferBase(n.UNIFORM_BUFFER,se,Y),l[se]=Y)}function le(){n.disable(n.BLEND),n.disable(n.CULL_FACE),n.disable(n.DEPTH_TEST),n.disable(n.POLYGON_OFFSET_FILL),n.disable(n.SCISSOR_TEST),n.disable(n.STENCIL_TEST),n.disable(n.SAMPLE_ALPHA_TO_COVERAGE),n.blendEquation(n.FUNC_ADD),n.blendFunc(n.ONE,n.ZERO),n.blendFuncSeparate(n.ONE,n.ZERO,n.ONE,n.ZERO),n.blendColor(0,0,0,0),n.colorMask(!0,!0,!0,!0),n.clearColor(0,0,0,0),n.depthMask(!0),n.depthFunc(n.LESS),o.setReversed(!1),n.clearDepth(1),n.stencilMask(4294967295),n.stencilFunc(n.ALWAYS,0,4294967295),n.stencilOp(n.KEEP,n.KEEP,n.KEEP),n.clearStencil(0),n.cullFace(n.BACK),n.frontFace(n.CCW),n.polygonOffset(0,0),n.activeTexture(n.TEXTURE0),n.bindFramebuffer(n.FRAMEBUFFER,null),n.bindFramebuffer(n.DRAW_FRAMEBUFFER,null),n.bindFramebuffer(n.READ_FRAMEBUFFER,null),n.useProgram(null),n.lineWidth(1),n.scissor(0,0,n.canvas.width,n.canvas.height),n.viewport(0,0,n.canvas.width,n.canvas.height),n.pixelStorei(n.PACK_ALIGNMENT,4),n.pixelStorei(n.UNPACK_ALIGNMENT,4),n.pixelStorei(n.UNPACK_FLIP_Y_WEBGL,!1),n.pixelStorei(n.UNPACK_PREMULTIPLY_ALPHA_WEBGL,!1),n.pixelStorei(n.UNPACK_COLORSPACE_CONVERSION_WEBGL,n.BROWSER_DEFAULT_WEBGL),n.pixelStorei(n.PACK_ROW_LENGTH,0),n.pixelStorei(n.PACK_SKIP_PIXELS,0),n.pixelStorei(n.PACK_SKIP_ROWS,0),n.pixelStorei(n.UNPACK_ROW_LENGTH,0),n.pixelStorei(n.UNPACK_IMAGE_HEIGHT,0),n.pixelStorei(n.UNPACK_SKIP_PIXELS,0),n.pixelStorei(n.UNPACK_SKIP_ROWS,0),n.pixelStorei(n.UNPACK_SKIP_IMAGES,0),u={},f={},ee=null,te={},h={},l={},d=new WeakMap,p=[],_=null,m=!1,v=null,x=null,A=null,M=null,R=null,w=null,y=null,E=new ke(0,0,0),F=0,I=!1,D=null,B=null,z=null,N=null,X=null,$.set(0,0,n.canvas.width,n.canvas.height),ge.set(0,0,n.canvas.width,n.canvas.height),s.reset(),o.reset(),a.reset()}return{buffers:{color:s,depth:o,stencil:a},enable:ve,disable:ze,bindFramebuffer:Ft,drawBuffers:Ne,useProgram:lt,setBlending:nn,setMaterial:Vt,setFlipSided:Cn,setCullFace:Mt,setLineWidth:bi,setPolygonOffset:Zt,setScissorTest:Kn,activeTexture:Jn,bindTexture:qn,unbindTexture:U,compressedTexImage2D:$n,compressedTexImage3D:_t,texImage2D:b,texImage3D:G,pixelStorei:j,getParameter:ne,updateUBOMapping:J,uniformBlockBinding:q,texStorage2D:Be,texStorage3D:T,texSubImage2D:xt,texSubImage3D:fe,compressedTexSubImage2D:zt,compressedTexSubImage3D:Ce,scissor:oe,viewport:de,reset:le}}function HN(n,e,t,i,r,s,o){let a=e.has("WEBGL_multisampled_render_to_texture")?e.get("WEBGL_multisampled_render_to_texture"):null,l=typeof navigator>"u"?!1:/OculusBrowser/g.test(navigator.userAgent),c=new Xe,u=new WeakMap,f=new Set,h,d=new WeakMap,p=new Set,_=new FinalizationRegistry(T=>p.delete(T)),m=!1;try{m=typeof OffscreenCanvas<"u"&&new OffscreenCanvas(1,1).getContext("2d")!==null}catch{}function v(T,b){return m?new OffscreenCanvas(T,b):Ba("canvas")}function x(T,b,G){let ne=1,j=Be(T);if((j.width>G||j.height>G)&&(ne=G/Math.max(j.width,j.height)),ne<1)if(typeof HTMLImageElement<"u"&&T instanceof HTMLImageElement||typeof HTMLCanvasElement<"u"&&T instanceof HTMLCanvasElement||typeof ImageBitmap<"u"&&T instanceof ImageBitmap||typeof VideoFrame<"u"&&T instanceof VideoFrame){let oe=Math.floor(ne*j.width),de=Math.floor(ne*j.height);h===void 0&&(h=v(oe,de));let J=b?v(oe,de):h;return J.width=oe,J.height=de,J.getContext("2d").drawImage(T,0,0,oe,de),Pe("WebGLRenderer: Texture has been resized from ("+j.width+"x"+j.height+") to ("+oe+"x"+de+")."),J}else return"data"in T&&Pe("WebGLRenderer: Image in DataTexture is too big ("+j.width+"x"+j.height+")."),T;return T}function A(T){return T.generateMipmaps}function M(T){n.generateMipmap(T)}function R(T){return T.isWebGLCubeRenderTarget?n.TEXTURE_CUBE_MAP:T.isWebGL3DRenderTarget?n.TEXTURE_3D:T.isWebGLArrayRenderTarget||T.isCompressedArrayTexture?n.TEXTURE_2D_ARRAY:n.TEXTURE_2D}function w(T,b,G,ne,j,oe=!1){if(T!==null){if(n[T]!==void 0)return n[T];Pe("WebGLRenderer: Attempt to use non-existing WebGL internal format '"+T+"'")}let de;ne&&(de=e.get("EXT_texture_norm16"),de||Pe("WebGLRenderer: Unable to use normalized textures without EXT_texture_norm16 extension"));let J=b;if(b===n.RED&&(G===n.FLOAT&&(J=n.R32F),G===n.HALF_FLOAT&&(J=n.R16F),G===n.UNSIGNED_BYTE&&(J=n.R8),G===n.UNSIGNED_SHORT&&de&&(J=de.R16_EXT),G===n.SHORT&&de&&(J=de.R16_SNORM_EXT)),b===n.RED_INTEGER&&(G===n.UNSIGNED_BYTE&&(J=n.R8UI),G===n.UNSIGNED_SHORT&&(J=n.R16UI),G===n.UNSIGNED_INT&&(J=n.R32UI),G===n.BYTE&&(J=n.R8I),G===n.SHORT&&(J=n.R16I),G===n.INT&&(J=n.R32I)),b===n.RG&&(G===n.FLOAT&&(J=n.RG32F),G===n.HALF_FLOAT&&(J=n.RG16F),G===n.UNSIGNED_BYTE&&(J=n.RG8),G===n.UNSIGNED_SHORT&&de&&(J=de.RG16_EXT),G===n.SHORT&&de&&(J=de.RG16_SNORM_EXT)),b===n.RG_INTEGER&&(G===n.UNSIGNED_BYTE&&(J=n.RG8UI),G===n.UNSIGNED_SHORT&&(J=n.RG16UI),G===n.UNSIGNED_INT&&(J=n.RG32UI),G===n.BYTE&&(J=n.RG8I),G===n.SHORT&&(J=n.RG16I),G===n.INT&&(J=n.RG32I)),b===n.RGB_INTEGER&&(G===n.UNSIGNED_BYTE&&(J=n.RGB8UI),G===n.UNSIGNED_SHORT&&(J=n.RGB16UI),G===n.UNSIGNED_INT&&(J=n.RGB32UI),G===n.BYTE&&(J=n.RGB8I),G===n.SHORT&&(J=n.RGB16I),G===n.INT&&(J=n.RGB32I)),b===n.RGBA_INTEGER&&(G===n.UNSIGNED_BYTE&&(J=n.RGBA8UI),G===n.UNSIGNED_SHORT&&(J=n.RGBA16UI),G===n.UNSIGNED_INT&&(J=n.RGBA32UI),G===n.BYTE&&(J=n.RGBA8I),G===n.SHORT&&(J=n.RGBA16I),G===n.INT&&(J=n.RGBA32I)),b===n.RGB&&(G===n.UNSIGNED_SHORT&&de&&(J=de.RGB16_EXT),G===n.SHORT&&de&&(J=de.RGB16_SNORM_EXT),G===n.UNSIGNED_INT_5_9_9_9_REV&&(J=n.RGB9_E5),G===n.UNSIGNED_INT_10F_11F_11F_REV&&(J=n.R11F_G11F_B10F)),b===n.RGBA){let q=oe?Ua:$e.getTransfer(j);G===n.FLOAT&&(J=n.RGBA32F),G===n.HALF_FLOAT&&(J=n.RGBA16F),G===n.UNSIGNED_BYTE&&(J=q===at?n.SRGB8_ALPHA8:n.RGBA8),G===n.UNSIGNED_SHORT&&de&&(J=de.RGBA16_EXT),G===n.SHORT&&de&&(J=de.RGBA16_SNORM_EXT),G===n.UNSIGNED_SHORT_4_4_4_4&&(J=n.RGBA4),G===n.UNSIGNED_SHORT_5_5_5_1&&(J=n.RGB5_A1)}return(J===n.R16F||J===n.R32F||J===n.RG16F||J===n.RG32F||J===n.RGBA16F||J===n.RGBA32F)&&e.get("EXT_color_buffer_float"),J}function y(T,b){let G;return T?b===null||b===yi||b===xs?G=n.DEPTH24_STENCIL8:b===ri?G=n.DEPTH32F_STENCIL8:b===Po&&(G=n.DEPTH24_STENCIL8,Pe("DepthTexture: 16 bit depth attachment is not supported with stencil. Using 24-bit attachment.")):b===null||b===yi||b===xs?G=n.DEPTH_COMPONENT24:b===ri?G=n.DEPTH_COMPONENT32F:b===Po&&(G=n.DEPTH_COMPONENT16),G}function E(T,b){return A(T)===!0||T.isFramebufferTexture&&T.minFilter!==en&&T.minFilter!==un?Math.log2(Math.max(b.width,b.height))+1:T.mipmaps.length>0?T.mipmaps.length:T.isCompressedTexture&&Array.isArray(T.image)?b.mipmaps.length:1}function F(T){let b=new WeakRef(T);i.get(T).__ref=b,p.add(b),_.register(T,b,b)}function I(T){let b=i.get(T).__ref;b!==void 0&&(p.delete(b),_.unregister(b))}function D(T){z(T.target)}function B(T){N(T.target)}function z(T){T.removeEventListener("dispose",D),I(T),K(T),T.isVideoTexture&&u.delete(T),T.isHTMLTexture&&f.delete(T)}function N(T){T.removeEventListener("dispose",B),I(T),ie(T)}function X(){for(let T of p){let b=T.deref();b!==void 0&&(b.isRenderTarget===!0?N(b):z(b))}p.clear(),f.clear()}function K(T){let b=i.get(T);if(b.__webglInit===void 0)return;let G=T.source,ne=d.get(G);if(ne){let j=ne[b.__cacheKey];j.usedTimes--,j.usedTimes===0&&H(T),Object.keys(ne).length===0&&d.delete(G)}i.remove(T)}function H(T){let b=i.get(T);n.deleteTexture(b.__webglTexture);let G=T.source,ne=d.get(G);delete ne[b.__cacheKey],o.memory.textures--}function ie(T){let b=i.get(T);b.__depthDisposeCallback&&b.__depthDisposeCallback();let G=T.depthTexture;if(G&&G.renderTarget===T&&z(G),T.isWebGLCubeRenderTarget)for(let j=0;j<6;j++){if(Array.isArray(b.__webglFramebuffer[j]))for(let oe=0;oe<b.__webglFramebuffer[j].length;oe++)n.deleteFramebuffer(b.__webglFramebuffer[j][oe]);else n.deleteFramebuffer(b.__webglFramebuffer[j]);b.__webglDepthbuffer&&n.deleteRenderbuffer(b.__webglDepthbuffer[j])}else{if(Array.isArray(b.__webglFramebuffer))for(let j=0;j<b.__webglFramebuffer.length;j++)n.deleteFramebuffer(b.__webglFramebuffer[j]);else n.deleteFramebuffer(b.__webglFramebuffer);if(b.__webglDepthbuffer&&n.deleteRenderbuffer(b.__webglDepthbuffer),b.__webglMultisampledFramebuffer&&n.deleteFramebuffer(b.__webglMultisampledFramebuffer),b.__webglColorRenderbuffer)for(let j=0;j<b.__webglColorRenderbuffer.length;j++)b.__webglColorRenderbuffer[j]&&n.deleteRenderbuffer(b.__webglColorRenderbuffer[j]);b.__webglDepthRenderbuffer&&n.deleteRenderbuffer(b.__webglDepthRenderbuffer)}let ne=T.textures;for(let j=0,oe=ne.length;j<oe;j++){let de=i.get(ne[j]);de.__webglTexture&&(n.deleteTexture(de.__webglTexture),o.memory.textures--),i.remove(ne[j])}i.remove(T)}let Z=0;function ee(){Z=0}function te(){return Z}function Ae(T){Z=T}function Ge(){let T=Z;return T>=r.maxTextures&&Pe("WebGLTextures: Trying to use "+(T+1)+" texture units while this GPU supports only "+r.maxTextures),Z+=1,T}function $(T){let b=[];return b.push(T.wrapS),b.push(T.wrapT),b.push(T.wrapR||0),b.push(T.magFilter),b.push(T.minFilter),b.push(T.anisotropy),b.push(T.internalFormat),b.push(T.format),b.push(T.type),b.push(T.generateMipmaps),b.push(T.mipmapsAutoUpdate),b.push(T.premultiplyAlpha),b.push(T.flipY),b.push(T.unpackAlignment),b.push(T.colorSpace),b.join()}function ge(T,b){let G=i.get(T);if(T.isVideoTexture&&zt(T),T.isRenderTargetTexture===!1&&T.isExternalTexture!==!0&&T.version>0&&G.__version!==T.version){let ne=T.image;if(ne===null)Pe("WebGLRenderer: Texture marked for update but no image data found.");else if(ne.complete===!1)Pe("WebGLRenderer: Texture marked for update but image is incomplete");else{Vt(G,T,b);return}}else T.isExternalTexture&&(G.__webglTexture=T.sourceTexture?T.sourceTexture:null);t.bindTexture(n.TEXTURE_2D,G.__webglTexture,n.TEXTURE0+b)}function Se(T,b){let G=i.get(T);if(T.isRenderTargetTexture===!1&&T.version>0&&G.__version!==T.version){Vt(G,T,b);return}else T.isExternalTexture&&(G.__webglTexture=T.sourceTexture?T.sourceTexture:null);t.bindTexture(n.TEXTURE_2D_ARRAY,G.__webglTexture,n.TEXTURE0+b)}function Ie(T,b){let G=i.get(T);if(T.isRenderTargetTexture===!1&&T.version>0&&G.__version!==T.version){Vt(G,T,b);return}t.bindTexture(n.TEXTURE_3D,G.__webglTexture,n.TEXTURE0+b)}function ve(T,b){let G=i.get(T);if(T.version>0&&G.__version!==T.version){Cn(G,T,b);return}t.bindTexture(n.TEXTURE_CUBE_MAP,G.__webglTexture,n.TEXTURE0+b)}let ze={[hs]:n.REPEAT,[Ii]:n.CLAMP_TO_EDGE,[Yu]:n.MIRRORED_REPEAT},Ft={[en]:n.NEAREST,[jx]:n.NEAREST_MIPMAP_NEAREST,[il]:n.NEAREST_MIPMAP_LINEAR,[un]:n.LINEAR,[_d]:n.LINEAR_MIPMAP_NEAREST,[vi]:n.LINEAR_MIPMAP_LINEAR},Ne={[ib]:n.NEVER,[Im]:n.ALWAYS,[rb]:n.LESS,[Tm]:n.LEQUAL,[sb]:n.EQUAL,[Rm]:n.GEQUAL,[ob]:n.GREATER,[ab]:n.NOTEQUAL};function lt(T,b){if(b.type===ri&&e.has("OES_texture_float_linear")===!1&&(b.magFilter===un||b.magFilter===_d||b.magFilter===il||b.magFilter===vi||b.minFilter===un||b.minFilter===_d||b.minFilter===il||b.minFilter===vi)&&Pe("WebGLRenderer: Unable to use linear filtering with floating point textures. OES_texture_float_linear not supported on this device."),n.texParameteri(T,n.TEXTURE_WRAP_S,ze[b.wrapS]),n.texParameteri(T,n.TEXTURE_WRAP_T,ze[b.wrapT]),(T===n.TEXTURE_3D||T===n.TEXTURE_2D_ARRAY)&&n.texParameteri(T,n.TEXTURE_WRAP_R,ze[b.wrapR]),n.texParameteri(T,n.TEXTURE_MAG_FILTER,Ft[b.magFilter]),n.texParameteri(T,n.TEXTURE_MIN_FILTER,Ft[b.minFilter]),b.compareFunction&&(n.texParameteri(T,n.TEXTURE_COMPARE_MODE,n.COMPARE_REF_TO_TEXTURE),n.texParameteri(T,n.TEXTURE_COMPARE_FUNC,Ne[b.compareFunction])),e.has("EXT_texture_filter_anisotropic")===!0){if(b.magFilter===en||b.minFilter!==il&&b.minFilter!==vi||b.type===ri&&e.has("OES_texture_float_linear")===!1)return;if(b.anisotropy>1||i.get(b).__currentAnisotropy){let G=e.get("EXT_texture_filter_anisotropic");n.texParameterf(T,G.TEXTURE_MAX_ANISOTROPY_EXT,Math.min(b.anisotropy,r.getMaxAnisotropy())),i.get(b).__currentAnisotropy=b.anisotropy}}}function ht(T,b){let G=!1;T.__webglInit===void 0&&(T.__webglInit=!0,b.addEventListener("dispose",D),F(b));let ne=b.source,j=d.get(ne);j===void 0&&(j={},d.set(ne,j));let oe=$(b);if(oe!==T.__cacheKey){j[oe]===void 0&&(j[oe]={texture:n.createTexture(),usedTimes:0},o.memory.textures++,G=!0),j[oe].usedTimes++;let de=j[T.__cacheKey];de!==void 0&&(j[T.__cacheKey].usedTimes--,de.usedTimes===0&&H(b)),T.__cacheKey=oe,T.__webglTexture=j[oe].texture}return G}function Ke(T,b,G){return Math.floor(Math.floor(T/G)/b)}function nn(T,b,G,ne){let oe=T.updateRanges;if(oe.length===0)t.texSubImage2D(n.TEXTURE_2D,0,0,0,b.width,b.height,G,ne,b.data);else{oe.sort((C,Q)=>C.start-Q.start);let de=0;for(let C=1;C<oe.length;C++){let Q=oe[de],Y=oe[C],ce=Q.start+Q.count,se=Ke(Y.start,b.width,4),ae=Ke(Q.start,b.width,4);Y.start<=ce+1&&se===ae&&Ke(Y.start+Y.count-1,b.width,4)===se?Q.count=Math.max(Q.count,Y.start+Y.count-Q.start):(++de,oe[de]=Y)}oe.length=de+1;let J=t.getParameter(n.UNPACK_ROW_LENGTH),q=t.getParameter(n.UNPACK_SKIP_PIXELS),le=t.getParameter(n.UNPACK_SKIP_ROWS);t.pixelStorei(n.UNPACK_ROW_LENGTH,b.width);for(let C=0,Q=oe.length;C<Q;C++){let Y=oe[C],ce=Math.floor(Y.start/4),se=Math.ceil(Y.count/4),ae=ce%b.width,Te=Math.floor(ce/b.width),He=se,re=1;t.pixelStorei(n.UNPACK_SKIP_PIXELS,ae),t.pixelStorei(n.UNPACK_SKIP_ROWS,Te),t.texSubImage2D(n.TEXTURE_2D,0,ae,Te,He,re,G,ne,b.data)}T.clearUpdateRanges(),t.pixelStorei(n.UNPACK_ROW_LENGTH,J),t.pixelStorei(n.UNPACK_SKIP_PIXELS,q),t.pixelStorei(n.UNPACK_SKIP_ROWS,le)}}function Vt(T,b,G){let ne=n.TEXTURE_2D;(b.isDataArrayTexture||b.isCompressedArrayTexture)&&(ne=n.TEXTURE_2D_ARRAY),b.isData3DTexture&&(ne=n.TEXTURE_3D);let j=ht(T,b),oe=b.source;t.bindTexture(ne,T.__webglTexture,n.TEXTURE0+G);let de=i.get(oe);if(oe.version!==de.__version||j===!0){if(t.activeTexture(n.TEXTURE0+G),(typeof ImageBitmap<"u"&&b.image instanceof ImageBitmap)===!1){let re=$e.getPrimaries($e.workingColorSpace),Re=b.colorSpace===cr?null:$e.getPrimaries(b.colorSpace),We=b.colorSpace===cr||re===Re?n.NONE:n.BROWSER_DEFAULT_WEBGL;t.pixelStorei(n.UNPACK_FLIP_Y_WEBGL,b.flipY),t.pixelStorei(n.UNPACK_PREMULTIPLY_ALPHA_WEBGL,b.premultiplyAlpha),t.pixelStorei(n.UNPACK_COLORSPACE_CONVERSION_WEBGL,We)}t.pixelStorei(n.UNPACK_ALIGNMENT,b.unpackAlignment);let q=x(b.image,!1,r.maxTextureSize);q=Ce(b,q);let le=s.convert(b.format,b.colorSpace),C=s.convert(b.type),Q=w(b.internalFormat,le,C,b.normalized,b.colorSpace,b.isVideoTexture);lt(ne,b);let Y,ce=b.mipmaps,se=b.isVideoTexture!==!0,ae=de.__version===void 0||j===!0,Te=oe.dataReady,He=E(b,q);if(b.isDepthTexture)Q=y(b.format===lr,b.type),ae&&(se?t.texStorage2D(n.TEXTURE_2D,1,Q,q.width,q.height):t.texImage2D(n.TEXTURE_2D,0,Q,q.width,q.height,0,le,C,null));else if(b.isDataTexture)if(ce.length>0){se&&ae&&t.texStorage2D(n.TEXTURE_2D,He,Q,ce[0].width,ce[0].height);for(let re=0,Re=ce.length;re<Re;re++)Y=ce[re],se?Te&&t.texSubImage2D(n.TEXTURE_2D,re,0,0,Y.width,Y.height,le,C,Y.data):t.texImage2D(n.TEXTURE_2D,re,Q,Y.width,Y.height,0,le,C,Y.data);b.generateMipmaps=!1}else se?(ae&&t.texStorage2D(n.TEXTURE_2D,He,Q,q.width,q.height),Te&&nn(b,q,le,C)):t.texImage2D(n.TEXTURE_2D,0,Q,q.width,q.height,0,le,C,q.data);else if(b.isCompressedTexture)if(b.isCompressedArrayTexture){se&&ae&&t.texStorage3D(n.TEXTURE_2D_ARRAY,He,Q,ce[0].width,ce[0].height,q.depth);for(let re=0,Re=ce.length;re<Re;re++)if(Y=ce[re],b.format!==xi)if(le!==null)if(se){if(Te)if(b.layerUpdates.size>0){let We=Um(Y.width,Y.height,b.format,b.type);for(let pe of b.layerUpdates){let ct=Y.data.subarray(pe*We/Y.data.BYTES_PER_ELEMENT,(pe+1)*We/Y.data.BYTES_PER_ELEMENT);t.compressedTexSubImage3D(n.TEXTURE_2D_ARRAY,re,0,0,pe,Y.width,Y.height,1,le,ct)}}else t.compressedTexSubImage3D(n.TEXTURE_2D_ARRAY,re,0,0,0,Y.width,Y.height,q.depth,le,Y.data)}else t.compressedTexImage3D(n.TEXTURE_2D_ARRAY,re,Q,Y.width,Y.height,q.depth,0,Y.data,0,0);else Pe("WebGLRenderer: Attempt to load unsupported compressed texture format in .uploadTexture()");else se?Te&&t.texSubImage3D(n.TEXTURE_2D_ARRAY,re,0,0,0,Y.width,Y.height,q.depth,le,C,Y.data):t.texImage3D(n.TEXTURE_2D_ARRAY,re,Q,Y.width,Y.height,q.depth,0,le,C,Y.data);b.layerUpdates.size>0&&b.clearLayerUpdates()}else{se&&ae&&t.texStorage2D(n.TEXTURE_2D,He,Q,ce[0].width,ce[0].height);for(let re=0,Re=ce.length;re<Re;re++)Y=ce[re],b.format!==xi?le!==null?se?Te&&t.compressedTexSubImage2D(n.TEXTURE_2D,re,0,0,Y.width,Y.height,le,Y.data):t.compressedTexImage2D(n.TEXTURE_2D,re,Q,Y.width,Y.height,0,Y.data):Pe("WebGLRenderer: Attempt to load unsupported compressed texture format in .uploadTexture()"):se?Te&&t.texSubImage2D(n.TEXTURE_2D,re,0,0,Y.width,Y.height,le,C,Y.data):t.texImage2D(n.TEXTURE_2D,re,Q,Y.width,Y.height,0,le,C,Y.data)}else if(b.isDataArrayTexture)if(se){if(ae&&t.texStorage3D(n.TEXTURE_2D_ARRAY,He,Q,q.width,q.height,q.depth),Te)if(b.layerUpdates.size>0){let re=Um(q.width,q.height,b.format,b.type);for(let Re of b.layerUpdates){let We=q.data.subarray(Re*re/q.data.BYTES_PER_ELEMENT,(Re+1)*re/q.data.BYTES_PER_ELEMENT);t.texSubImage3D(n.TEXTURE_2D_ARRAY,0,0,0,Re,q.width,q.height,1,le,C,We)}b.clearLayerUpdates()}else t.texSubImage3D(n.TEXTURE_2D_ARRAY,0,0,0,0,q.width,q.height,q.depth,le,C,q.data)}else t.texImage3D(n.TEXTURE_2D_ARRAY,0,Q,q.width,q.height,q.depth,0,le,C,q.data);else if(b.isData3DTexture)se?(ae&&t.texStorage3D(n.TEXTURE_3D,He,Q,q.width,q.height,q.depth),Te&&t.texSubImage3D(n.TEXTURE_3D,0,0,0,0,q.width,q.height,q.depth,le,C,q.data)):t.texImage3D(n.TEXTURE_3D,0,Q,q.width,q.height,q.depth,0,le,C,q.data);else if(b.isFramebufferTexture){if(ae)if(se)t.texStorage2D(n.TEXTURE_2D,He,Q,q.width,q.height);else{let re=q.width,Re=q.height;for(let We=0;We<He;We++)t.texImage2D(n.TEXTURE_2D,We,Q,re,Re,0,le,C,null),re>>=1,Re>>=1}}else if(b.isHTMLTexture){if("texElementImage2D"in n){let re=n.canvas;if(re.hasAttribute("layoutsubtree")||re.setAttribute("layoutsubtree","true"),q.parentNode!==re){re.appendChild(q),f.add(b),re.onpaint=Re=>{let We=Re.changedElements;for(let pe of f)We.includes(pe.image)&&(pe.needsUpdate=!0)},re.requestPaint();return}if(n.texElementImage2D.length===3)n.texElementImage2D(n.TEXTURE_2D,n.RGBA8,q);else{let We=n.RGBA,pe=n.RGBA,ct=n.UNSIGNED_BYTE;n.texElementImage2D(n.TEXTURE_2D,0,We,pe,ct,q)}n.texParameteri(n.TEXTURE_2D,n.TEXTURE_MIN_FILTER,n.LINEAR),n.texParameteri(n.TEXTURE_2D,n.TEXTURE_WRAP_S,n.CLAMP_TO_EDGE),n.texParameteri(n.TEXTURE_2D,n.TEXTURE_WRAP_T,n.CLAMP_TO_EDGE)}}else if(ce.length>0){if(se&&ae){let re=Be(ce[0]);t.texStorage2D(n.TEXTURE_2D,He,Q,re.width,re.height)}for(let re=0,Re=ce.length;re<Re;re++)Y=ce[re],se?Te&&t.texSubImage2D(n.TEXTURE_2D,re,0,0,le,C,Y):t.texImage2D(n.TEXTURE_2D,re,Q,le,C,Y);b.generateMipmaps=!1}else if(se){if(ae){let re=Be(q);t.texStorage2D(n.TEXTURE_2D,He,Q,re.width,re.height)}Te&&t.texSubImage2D(n.TEXTURE_2D,0,0,0,le,C,q)}else t.texImage2D(n.TEXTURE_2D,0,Q,le,C,q);A(b)&&b.mipmapsAutoUpdate===!0&&M(ne),de.__version=oe.version,b.onUpdate&&b.onUpdate(b)}T.__version=b.version}function Cn(T,b,G){if(b.image.length!==6)return;let ne=ht(T,b),j=b.source;t.bindTexture(n.TEXTURE_CUBE_MAP,T.__webglTexture,n.TEXTURE0+G);let oe=i.get(j);if(j.version!==oe.__version||ne===!0){t.activeTexture(n.TEXTURE0+G);let de=$e.getPrimaries($e.workingColorSpace),J=b.colorSpace===cr?null:$e.getPrimaries(b.colorSpace),q=b.colorSpace===cr||de===J?n.NONE:n.BROWSER_DEFAULT_WEBGL;t.pixelStorei(n.UNPACK_FLIP_Y_WEBGL,b.flipY),t.pixelStorei(n.UNPACK_PREMULTIPLY_ALPHA_WEBGL,b.premultiplyAlpha),t.pixelStorei(n.UNPACK_ALIGNMENT,b.unpackAlignment),t.pixelStorei(n.UNPACK_COLORSPACE_CONVERSION_WEBGL,q);let le=b.isCompressedTexture||b.image[0].isCompressedTexture,C=b.image[0]&&b.image[0].isDataTexture,Q=[];for(let pe=0;pe<6;pe++)!le&&!C?Q[pe]=x(b.image[pe],!0,r.maxCubemapSize):Q[pe]=C?b.image[pe].image:b.image[pe],Q[pe]=Ce(b,Q[pe]);let Y=Q[0],ce=s.convert(b.format,b.colorSpace),se=s.convert(b.type),ae=w(b.internalFormat,ce,se,b.normalized,b.colorSpace),Te=b.isVideoTexture!==!0,He=oe.__version===void 0||ne===!0,re=j.dataReady,Re=E(b,Y);lt(n.TEXTURE_CUBE_MAP,b);let We;if(b.isDepthTexture){if(ae=y(b.format===lr,b.type),He)if(Te)t.texStorage2D(n.TEXTURE_CUBE_MAP,1,ae,Y.width,Y.height);else for(let pe=0;pe<6;pe++)t.texImage2D(n.TEXTURE_CUBE_MAP_POSITIVE_X+pe,0,ae,Y.width,Y.height,0,ce,se,null)}else if(le){Te&&He&&t.texStorage2D(n.TEXTURE_CUBE_MAP,Re,ae,Y.width,Y.height);for(let pe=0;pe<6;pe++){We=Q[pe].mipmaps;for(let ct=0;ct<We.length;ct++){let Kt=We[ct];b.format!==xi?ce!==null?Te?re&&t.compressedTexSubImage2D(n.TEXTURE_CUBE_MAP_POSITIVE_X+pe,ct,0,0,Kt.width,Kt.height,ce,Kt.data):t.compressedTexImage2D(n.TEXTURE_CUBE_MAP_POSITIVE_X+pe,ct,ae,Kt.width,Kt.height,0,Kt.data):Pe("WebGLRenderer: Attempt to load unsupported compressed texture format in .setTextureCube()"):Te?re&&t.texSubImage2D(n.TEXTURE_CUBE_MAP_POSITIVE_X+pe,ct,0,0,Kt.width,Kt.height,ce,se,Kt.data):t.texImage2D(n.TEXTURE_CUBE_MAP_POSITIVE_X+pe,ct,ae,Kt.width,Kt.height,0,ce,se,Kt.data)}}}else{if(We=b.mipmaps,Te&&He){We.length>0&&Re++;let pe=Be(Q[0]);t.texStorage2D(n.TEXTURE_CUBE_MAP,Re,ae,pe.width,pe.height)}for(let pe=0;pe<6;pe++)if(C){Te?re&&t.texSubImage2D(n.TEXTURE_CUBE_MAP_POSITIVE_X+pe,0,0,0,Q[pe].width,Q[pe].height,ce,se,Q[pe].data):t.texImage2D(n.TEXTURE_CUBE_MAP_POSITIVE_X+pe,0,ae,Q[pe].width,Q[pe].height,0,ce,se,Q[pe].data);for(let ct=0;ct<We.length;ct++){let ur=We[ct].image[pe].image;Te?re&&t.texSubImage2D(n.TEXTURE_CUBE_MAP_POSITIVE_X+pe,ct+1,0,0,ur.width,ur.height,ce,se,ur.data):t.texImage2D(n.TEXTURE_CUBE_MAP_POSITIVE_X+pe,ct+1,ae,ur.width,ur.height,0,ce,se,ur.data)}}else{Te?re&&t.texSubImage2D(n.TEXTURE_CUBE_MAP_POSITIVE_X+pe,0,0,0,ce,se,Q[pe]):t.texImage2D(n.TEXTURE_CUBE_MAP_POSITIVE_X+pe,0,ae,ce,se,Q[pe]);for(let ct=0;ct<We.length;ct++){let Kt=We[ct];Te?re&&t.texSubImage2D(n.TEXTURE_CUBE_MAP_POSITIVE_X+pe,ct+1,0,0,ce,se,Kt.image[pe]):t.texImage2D(n.TEXTURE_CUBE_MAP_POSITIVE_X+pe,ct+1,ae,ce,se,Kt.image[pe])}}}A(b)&&b.mipmapsAutoUpdate===!0&&M(n.TEXTURE_CUBE_MAP),oe.__version=j.version,b.onUpdate&&b.onUpdate(b)}T.__version=b.version}function Mt(T,b,G,ne,j,oe){let de=s.convert(G.format,G.colorSpace),J=s.convert(G.type),q=w(G.internalFormat,de,J,G.normalized,G.colorSpace),le=i.get(b),C=i.get(G);if(C.__renderTarget=b,!le.__hasExternalTextures){let Q=Math.max(1,b.width>>oe),Y=Math.max(1,b.height>>oe);j===n.TEXTURE_3D||j===n.TEXTURE_2D_ARRAY?t.texImage3D(j,oe,q,Q,Y,b.depth,0,de,J,null):t.texImage2D(j,oe,q,Q,Y,0,de,J,null)}t.bindFramebuffer(n.FRAMEBUFFER,T),fe(b)?a.framebufferTexture2DMultisampleEXT(n.FRAMEBUFFER,ne,j,C.__webglTexture,0,xt(b)):(j===n.TEXTURE_2D||j>=n.TEXTURE_CUBE_MAP_POSITIVE_X&&j<=n.TEXTURE_CUBE_MAP_NEGATIVE_Z)&&n.framebufferTexture2D(n.FRAMEBUFFER,ne,j,C.__webglTexture,oe),t.bindFramebuffer(n.FRAMEBUFFER,null)}function bi(T,b,G){if(n.bindRenderbuffer(n.RENDERBUFFER,T),b.depthBuffer){let ne=b.depthTexture,j=ne&&ne.isDepthTexture?ne.type:null,oe=y(b.stencilBuffer,j),de=b.stencilBuffer?n.DEPTH_STENCIL_ATTACHMENT:n.DEPTH_ATTACHMENT;fe(b)?a.renderbufferStorageMultisampleEXT(n.RENDERBUFFER,xt(b),oe,b.width,b.height):G?n.renderbufferStorageMultisample(n.RENDERBUFFER,xt(b),oe,b.width,b.height):n.renderbufferStorage(n.RENDERBUFFER,oe,b.width,b.height),n.framebufferRenderbuffer(n.FRAMEBUFFER,de,n.RENDERBUFFER,T)}else{let ne=b.textures;for(let j=0;j<ne.length;j++){let oe=ne[j],de=s.convert(oe.format,oe.colorSpace),J=s.convert(oe.type),q=w(oe.internalFormat,de,J,oe.normalized,oe.colorSpace);fe(b)?a.renderbufferStorageMultisampleEXT(n.RENDERBUFFER,xt(b),q,b.width,b.height):G?n.renderbufferStorageMultisample(n.RENDERBUFFER,xt(b),q,b.width,b.height):n.renderbufferStorage(n.RENDERBUFFER,q,b.width,b.height)}}n.bindRenderbuffer(n.RENDERBUFFER,null)}function Zt(T,b,G){let ne=b.isWebGLCubeRenderTarget===!0;if(t.bindFramebuffer(n.FRAMEBUFFER,T),!(b.depthTexture&&b.depthTexture.isDepthTexture))throw new Error("THREE.WebGLTextures: renderTarget.depthTexture must be an instance of THREE.DepthTexture.");let j=i.get(b.depthTexture);j.__renderTarget=b;let oe=ne?b.depthTexture.image[0]:b.depthTexture.image;(!j.__webglTexture||oe.width!==b.width||oe.height!==b.height)&&(oe.width=b.width,oe.height=b.height,b.depthTexture.needsUpdate=!0),ne?ve(b.depthTexture,0):ge(b.depthTexture,0);let de=j.__webglTexture,J=xt(b),q=ne?n.TEXTURE_CUBE_MAP_POSITIVE_X+G:n.TEXTURE_2D,le=b.depthTexture.format===lr?n.DEPTH_STENCIL_ATTACHMENT:n.DEPTH_ATTACHMENT;if(b.depthTexture.format===sr)fe(b)?a.framebufferTexture2DMultisampleEXT(n.FRAMEBUFFER,le,q,de,0,J):n.framebufferTexture2D(n.FRAMEBUFFER,le,q,de,0);else if(b.depthTexture.format===lr)fe(b)?a.framebufferTexture2DMultisampleEXT(n.FRAMEBUFFER,le,q,de,0,J):n.framebufferTexture2D(n.FRAMEBUFFER,le,q,de,0);else throw new Error("THREE.WebGLTextures: Unknown depthTexture format.")}function Kn(T){let b=i.get(T),G=T.isWebGLCubeRenderTarget===!0;if(b.__boundDepthTexture!==T.depthTexture){let ne=T.depthTexture;if(b.__depthDisposeCallback&&b.__depthDisposeCallback(),ne){let j=()=>{delete b.__boundDepthTexture,delete b.__depthDisposeCallback,ne.removeEventListener("dispose",j)};ne.addEventListener("dispose",j),b.__depthDisposeCallback=j}b.__boundDepthTexture=ne}if(T.depthTexture&&!b.__autoAllocateDepthBuffer)if(G)for(let ne=0;ne<6;ne++)Zt(b.__webglFramebuffer[ne],T,ne);else T.texture.mipmaps.length>0?Zt(b.__webglFramebuffer[0],T,0):Zt(b.__webglFramebuffer,T,0);else if(G){b.__webglDepthbuffer=[];for(let ne=0;ne<6;ne++)if(t.bindFramebuffer(n.FRAMEBUFFER,b.__webglFramebuffer[ne]),b.__webglDepthbuffer[ne]===void 0)b.__webglDepthbuffer[ne]=n.createRenderbuffer(),bi(b.__webglDepthbuffer[ne],T,!1);else{let j=T.stencilBuffer?n.DEPTH_STENCIL_ATTACHMENT:n.DEPTH_ATTACHMENT,oe=b.__webglDepthbuffer[ne];n.bindRenderbuffer(n.RENDERBUFFER,oe),n.framebufferRenderbuffer(n.FRAMEBUFFER,j,n.RENDERBUFFER,oe)}}else if(T.texture.mipmaps.length>0?t.bindFramebuffer(n.FRAMEBUFFER,b.__webglFramebuffer[0]):t.bindFramebuffer(n.FRAMEBUFFER,b.__webglFramebuffer),b.__webglDepthbuffer===void 0)b.__webglDepthbuffer=n.createRenderbuffer(),bi(b.__webglDepthbuffer,T,!1);else{let j=T.stencilBuffer?n.DEPTH_STENCIL_ATTACHMENT:n.DEPTH_ATTACHMENT,oe=b.__webglDepthbuffer;n.bindRenderbuffer(n.RENDERBUFFER,oe),n.framebufferRenderbuffer(n.FRAMEBUFFER,j,n.RENDERBUFFER,oe)}t.bindFramebuffer(n.FRAMEBUFFER,null)}function Jn(T,b,G){let ne=i.get(T);b!==void 0&&Mt(ne.__webglFramebuffer,T,T.texture,n.COLOR_ATTACHMENT0,n.TEXTURE_2D,0),G!==void 0&&Kn(T)}function qn(T){let b=T.texture,G=i.get(T),ne=i.get(b);T.addEventListener("dispose",B),F(T);let j=T.textures,oe=T.isWebGLCubeRenderTarget===!0,de=j.length>1;if(de||(ne.__webglTexture===void 0&&(ne.__webglTexture=n.createTexture()),ne.__version=b.version,o.memory.textures++),oe){G.__webglFramebuffer=[];for(let J=0;J<6;J++)if(b.mipmaps.length>0){G.__webglFramebuffer[J]=[];for(let q=0;q<b.mipmaps.length;q++)G.__webglFramebuffer[J][q]=n.createFramebuffer()}else G.__webglFramebuffer[J]=n.createFramebuffer()}else{if(b.mipmaps.length>0){G.__webglFramebuffer=[];for(let J=0;J<b.mipmaps.length;J++)G.__webglFramebuffer[J]=n.createFramebuffer()}else G.__webglFramebuffer=n.createFramebuffer();if(de)for(let J=0,q=j.length;J<q;J++){let le=i.get(j[J]);le.__webglTexture===void 0&&(le.__webglTexture=n.createTexture(),o.memory.textures++)}if(T.samples>0&&fe(T)===!1){G.__webglMultisampledFramebuffer=n.createFramebuffer(),G.__webglColorRenderbuffer=[],t.bindFramebuffer(n.FRAMEBUFFER,G.__webglMultisampledFramebuffer);for(let J=0;J<j.length;J++){let q=j[J];G.__webglColorRenderbuffer[J]=n.createRenderbuffer(),n.bindRenderbuffer(n.RENDERBUFFER,G.__webglColorRenderbuffer[J]);let le=s.convert(q.format,q.colorSpace),C=s.convert(q.type),Q=w(q.internalFormat,le,C,q.normalized,q.colorSpace,T.isXRRenderTarget===!0),Y=xt(T);n.renderbufferStorageMultisample(n.RENDERBUFFER,Y,Q,T.width,T.height),n.framebufferRenderbuffer(n.FRAMEBUFFER,n.COLOR_ATTACHMENT0+J,n.RENDERBUFFER,G.__webglColorRenderbuffer[J])}n.bindRenderbuffer(n.RENDERBUFFER,null),T.depthBuffer&&(G.__webglDepthRenderbuffer=n.createRenderbuffer(),bi(G.__webglDepthRenderbuffer,T,!0)),t.bindFramebuffer(n.FRAMEBUFFER,null)}}if(oe){t.bindTexture(n.TEXTURE_CUBE_MAP,ne.__webglTexture),lt(n.TEXTURE_CUBE_MAP,b);for(let J=0;J<6;J++)if(b.mipmaps.length>0)for(let q=0;q<b.mipmaps.length;q++)Mt(G.__webglFramebuffer[J][q],T,b,n.COLOR_ATTACHMENT0,n.TEXTURE_CUBE_MAP_POSITIVE_X+J,q);else Mt(G.__webglFramebuffer[J],T,b,n.COLOR_ATTACHMENT0,n.TEXTURE_CUBE_MAP_POSITIVE_X+J,0);A(b)?M(n.TEXTURE_CUBE_MAP):b.mipmaps.length>0&&n.texParameteri(n.TEXTURE_CUBE_MAP,n.TEXTURE_MAX_LEVEL,b.mipmaps.length-1),t.unbindTexture()}else if(de){for(let J=0,q=j.length;J<q;J++){let le=j[J],C=i.get(le),Q=n.TEXTURE_2D;(T.isWebGL3DRenderTarget||T.isWebGLArrayRenderTarget)&&(Q=T.isWebGL3DRenderTarget?n.TEXTURE_3D:n.TEXTURE_2D_ARRAY),t.bindTexture(Q,C.__webglTexture),lt(Q,le),Mt(G.__webglFramebuffer,T,le,n.COLOR_ATTACHMENT0+J,Q,0),A(le)&&M(Q)}t.unbindTexture()}else{let J=n.TEXTURE_2D;if((T.isWebGL3DRenderTarget||T.isWebGLArrayRenderTarget)&&(J=T.isWebGL3DRenderTarget?n.TEXTURE_3D:n.TEXTURE_2D_ARRAY),t.bindTexture(J,ne.__webglTexture),lt(J,b),b.mipmaps.length>0)for(let q=0;q<b.mipmaps.length;q++)Mt(G.__webglFramebuffer[q],T,b,n.COLOR_ATTACHMENT0,J,q);else Mt(G.__webglFramebuffer,T,b,n.COLOR_ATTACHMENT0,J,0);A(b)?M(J):b.mipmaps.length>0&&n.texParameteri(J,n.TEXTURE_MAX_LEVEL,b.mipmaps.length-1),t.unbindTexture()}T.depthBuffer&&Kn(T)}function U(T){let b=T.textures;for(let G=0,ne=b.length;G<ne;G++){let j=b[G];if(A(j)&&j.mipmapsAutoUpdate===!0){let oe=R(T),de=i.get(j).__webglTexture;t.bindTexture(oe,de),M(oe),t.unbindTexture()}}}let $n=[];function _t(T){if(T.samples>0){if(fe(T)===!1){let b=T.textures,G=T.width,ne=T.height,j=n.COLOR_BUFFER_BIT,oe=T.stencilBuffer?n.DEPTH_STENCIL_ATTACHMENT:n.DEPTH_ATTACHMENT,de=i.get(T),J=b.length>1;if(J)for(let le=0;le<b.length;le++)t.bindFramebuffer(n.FRAMEBUFFER,de.__webglMultisampledFramebuffer),n.framebufferRenderbuffer(n.FRAMEBUFFER,n.COLOR_ATTACHMENT0+le,n.RENDERBUFFER,null),t.bindFramebuffer(n.FRAMEBUFFER,de.__webglFramebuffer),n.framebufferTexture2D(n.DRAW_FRAMEBUFFER,n.COLOR_ATTACHMENT0+le,n.TEXTURE_2D,null,0);t.bindFramebuffer(n.READ_FRAMEBUFFER,de.__webglMultisampledFramebuffer),T.texture.mipmaps.length>0?t.bindFramebuffer(n.DRAW_FRAMEBUFFER,de.__webglFramebuffer[0]):t.bindFramebuffer(n.DRAW_FRAMEBUFFER,de.__webglFramebuffer);for(let le=0;le<b.length;le++){if(T.resolveDepthBuffer&&(T.depthBuffer&&(j|=n.DEPTH_BUFFER_BIT),T.stencilBuffer&&T.resolveStencilBuffer&&(j|=n.STENCIL_BUFFER_BIT)),J){n.framebufferRenderbuffer(n.READ_FRAMEBUFFER,n.COLOR_ATTACHMENT0,n.RENDERBUFFER,de.__webglColorRenderbuffer[le]);let C=i.get(b[le]).__webglTexture;n.framebufferTexture2D(n.DRAW_FRAMEBUFFER,n.COLOR_ATTACHMENT0,n.TEXTURE_2D,C,0)}n.blitFramebuffer(0,0,G,ne,0,0,G,ne,j,n.NEAREST),l===!0&&($n.length=0,$n.push(n.COLOR_ATTACHMENT0+le),T.depthBuffer&&T.storeMultisampledDepthBuffer===!1&&$n.push(oe),n.invalidateFramebuffer(n.READ_FRAMEBUFFER,$n))}if(t.bindFramebuffer(n.READ_FRAMEBUFFER,null),t.bindFramebuffer(n.DRAW_FRAMEBUFFER,null),J)for(let le=0;le<b.length;le++){t.bindFramebuffer(n.FRAMEBUFFER,de.__webglMultisampledFramebuffer),n.framebufferRenderbuffer(n.FRAMEBUFFER,n.COLOR_ATTACHMENT0+le,n.RENDERBUFFER,de.__webglColorRenderbuffer[le]);let C=i.get(b[le]).__webglTexture;t.bindFramebuffer(n.FRAMEBUFFER,de.__webglFramebuffer),n.framebufferTexture2D(n.DRAW_FRAMEBUFFER,n.COLOR_ATTACHMENT0+le,n.TEXTURE_2D,C,0)}t.bindFramebuffer(n.DRAW_FRAMEBUFFER,de.__webglMultisampledFramebuffer)}else if(T.depthBuffer&&T.storeMultisampledDepthBuffer===!1&&l){let b=T.stencilBuffer?n.DEPTH_STENCIL_ATTACHMENT:n.DEPTH_ATTACHMENT;n.invalidateFramebuffer(n.DRAW_FRAMEBUFFER,[b])}}}function xt(T){return Math.min(r.maxSamples,T.samples)}function fe(T){let b=i.get(T);return T.samples>0&&e.has("WEBGL_multisampled_render_to_texture")===!0&&b.__useRenderToTexture!==!1}function zt(T){let b=o.render.frame;u.get(T)!==b&&(u.set(T,b),T.update())}function Ce(T,b){let G=T.colorSpace,ne=T.format,j=T.type;return T.isCompressedTexture===!0||T.isVideoTexture===!0||G!==Da&&G!==cr&&($e.getTransfer(G)===at?(ne!==xi||j!==Bn)&&Pe("WebGLTextures: sRGB encoded textures have to use RGBAFormat and UnsignedByteType."):Fe("WebGLTextures: Unsupported texture color space:",G)),b}function Be(T){return typeof HTMLImageElement<"u"&&T instanceof HTMLImageElement?(c.width=T.naturalWidth||T.width,c.height=T.naturalHeight||T.height):typeof VideoFrame<"u"&&T instanceof VideoFrame?(c.width=T.displayWidth,c.height=T.displayHeight):(c.width=T.width,c.height=T.height),c}this.allocateTextureUnit=Ge,this.resetTextureUnits=ee,this.getTextureUnits=te,this.setTextureUnits=Ae,this.setTexture2D=ge,this.setTexture2DArray=Se,this.setTexture3D=Ie,this.setTextureCube=ve,this.rebindTextures=Jn,this.setupRenderTarget=qn,this.updateRenderTargetMipmap=U,this.updateMultisampleRenderTarget=_t,this.setupDepthRenderbuffer=Kn,this.setupFrameBufferTexture=Mt,this.useMultisampledRTT=fe,this.dispose=X}function XN(n,e){function t(i,r=cr){let s,o=$e.getTransfer(r);if(i===Bn)return n.UNSIGNED_BYTE;if(i===bd)return n.UNSIGNED_SHORT_4_4_4_4;if(i===Sd)return n.UNSIGNED_SHORT_5_5_5_1;if(i===Mm)return n.UNSIGNED_INT_5_9_9_9_REV;if(i===Em)return n.UNSIGNED_INT_10F_11F_11F_REV;if(i===bm)return n.BYTE;if(i===Sm)return n.SHORT;if(i===Po)return n.UNSIGNED_SHORT;if(i===xd)return n.INT;if(i===yi)return n.UNSIGNED_INT;if(i===ri)return n.FLOAT;if(i===_i)return n.HALF_FLOAT;if(i===Am)return n.ALPHA;if(i===wm)return n.RGB;if(i===xi)return n.RGBA;if(i===sr)return n.DEPTH_COMPONENT;if(i===lr)return n.DEPTH_STENCIL;if(i===Md)return n.RED;if(i===Ed)return n.RED_INTEGER;if(i===Or)return n.RG;if(i===Ad)return n.RG_INTEGER;if(i===wd)return n.RGBA_INTEGER;if(i===rl||i===sl||i===ol||i===al)if(o===at)if(s=e.get("WEBGL_compressed_texture_s3tc_srgb"),s!==null){if(i===rl)return s.COMPRESSED_SRGB_S3TC_DXT1_EXT;if(i===sl)return s.COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT;if(i===ol)return s.COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT;if(i===al)return s.COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT}else return null;else if(s=e.get("WEBGL_compressed_texture_s3tc"),s!==null){if(i===rl)return s.COMPRESSED_RGB_S3TC_DXT1_EXT;if(i===sl)return s.COMPRESSED_RGBA_S3TC_DXT1_EXT;if(i===ol)return s.COMPRESSED_RGBA_S3TC_DXT3_EXT;if(i===al)return s.COMPRESSED_RGBA_S3TC_DXT5_EXT}else return null;if(i===Td||i===Rd||i===Id||i===Cd)if(s=e.get("WEBGL_compressed_texture_pvrtc"),s!==null){if(i===Td)return s.COMPRESSED_RGB_PVRTC_4BPPV1_IMG;if(i===Rd)return s.COMPRESSED_RGB_PVRTC_2BPPV1_IMG;if(i===Id)return s.COMPRESSED_RGBA_PVRTC_4BPPV1_IMG;if(i===Cd)return s.COMPRESSED_RGBA_PVRTC_2BPPV1_IMG}else return null;if(i===Nd||i===Pd||i===Ld||i===Fd||i===Dd||i===ll||i===Ud)if(s=e.get("WEBGL_compressed_texture_etc"),s!==null){if(i===Nd||i===Pd)return o===at?s.COMPRESSED_SRGB8_ETC2:s.COMPRESSED_RGB8_ETC2;if(i===Ld)return o===at?s.COMPRESSED_SRGB8_ALPHA8_ETC2_EAC:s.COMPRESSED_RGBA8_ETC2_EAC;if(i===Fd)return s.COMPRESSED_R11_EAC;if(i===Dd)return s.COMPRESSED_SIGNED_R11_EAC;if(i===ll)return s.COMPRESSED_RG11_EAC;if(i===Ud)return s.COMPRESSED_SIGNED_RG11_EAC}else return null;if(i===Bd||i===Od||i===kd||i===Gd||i===Vd||i===zd||i===Wd||i===Hd||i===Xd||i===Yd||i===Zd||i===Kd||i===Jd||i===qd)if(s=e.get("WEBGL_compressed_texture_astc"),s!==null){if(i===Bd)return o===at?s.COMPRESSED_SRGB8_ALPHA8_ASTC_4x4_KHR:s.COMPRESSED_RGBA_ASTC_4x4_KHR;if(i===Od)return o===at?s.COMPRESSED_SRGB8_ALPHA8_ASTC_5x4_KHR:s.COMPRESSED_RGBA_ASTC_5x4_KHR;if(i===kd)return o===at?s.COMPRESSED_SRGB8_ALPHA8_ASTC_5x5_KHR:s.COMPRESSED_RGBA_ASTC_5x5_KHR;if(i===Gd)return o===at?s.COMPRESSED_SRGB8_ALPHA8_ASTC_6x5_KHR:s.COMPRESSED_RGBA_ASTC_6x5_KHR;if(i===Vd)return o===at?s.COMPRESSED_SRGB8_ALPHA8_ASTC_6x6_KHR:s.COMPRESSED_RGBA_ASTC_6x6_KHR;if(i===zd)return o===at?s.COMPRESSED_SRGB8_ALPHA8_ASTC_8x5_KHR:s.COMPRESSED_RGBA_ASTC_8x5_KHR;if(i===Wd)return o===at?s.COMPRESSED_SRGB8_ALPHA8_ASTC_8x6_KHR:s.COMPRESSED_RGBA_ASTC_8x6_KHR;if(i===Hd)return o===at?s.COMPRESSED_SRGB8_ALPHA8_ASTC_8x8_KHR:s.COMPRESSED_RGBA_ASTC_8x8_KHR;if(i===Xd)return o===at?s.COMPRESSED_SRGB8_ALPHA8_ASTC_10x5_KHR:s.COMPRESSED_RGBA_ASTC_10x5_KHR;if(i===Yd)return o===at?s.COMPRESSED_SRGB8_ALPHA8_ASTC_10x6_KHR:s.COMPRESSED_RGBA_ASTC_10x6_KHR;if(i===Zd)return o===at?s.COMPRESSED_SRGB8_ALPHA8_ASTC_10x8_KHR:s.COMPRESSED_RGBA_ASTC_10x8_KHR;if(i===Kd)return o===at?s.COMPRESSED_SRGB8_ALPHA8_ASTC_10x10_KHR:s.COMPRESSED_RGBA_ASTC_10x10_KHR;if(i===Jd)return o===at?s.COMPRESSED_SRGB8_ALPHA8_ASTC_12x10_KHR:s.COMPRESSED_RGBA_ASTC_12x10_KHR;if(i===qd)return o===at?s.COMPRESSED_SRGB8_ALPHA8_ASTC_12x12_KHR:s.COMPRESSED_RGBA_ASTC_12x12_KHR}else return null;if(i===$d||i===Qd||i===jd)if(s=e.get("EXT_texture_compression_bptc"),s!==null){if(i===$d)return o===at?s.COMPRESSED_SRGB_ALPHA_BPTC_UNORM_EXT:s.COMPRESSED_RGBA_BPTC_UNORM_EXT;if(i===Qd)return s.COMPRESSED_RGB_BPTC_SIGNED_FLOAT_EXT;if(i===jd)return s.COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT_EXT}else return null;if(i===eh||i===th||i===cl||i===nh)if(s=e.get("EXT_texture_compression_rgtc"),s!==null){if(i===eh)return s.COMPRESSED_RED_RGTC1_EXT;if(i===th)return s.COMPRESSED_SIGNED_RED_RGTC1_EXT;if(i===cl)return s.COMPRESSED_RED_GREEN_RGTC2_EXT;if(i===nh)return s.COMPRESSED_SIGNED_RED_GREEN_RGTC2_EXT}else return null;return i===xs?n.UNSIGNED_INT_24_8:n[i]!==void 0?n[i]:null}return{convert:t}}var YN=`
void main() {

	gl_Position = vec4( position, 1.0 );

}`,ZN=`
uniform sampler2DArray depthColor;
uniform float depthWidth;
uniform float depthHeight;

void main() {

	vec2 coord = vec2( gl_FragCoord.x / depthWidth, gl_FragCoord.y / depthHeight );

	if ( coord.x >= 1.0 ) {

		gl_FragDepth = texture( depthColor, vec3( coord.x - 1.0, coord.y, 1 ) ).r;

	} else {

		gl_FragDepth = texture( depthColor, vec3( coord.x, coord.y, 0 ) ).r;

	}

}`,Xm=class{constructor(){this.texture=null,this.mesh=null,this.depthNear=0,this.depthFar=0}init(e,t){if(this.texture===null){let i=new Xa(e.texture);(e.depthNear!==t.depthNear||e.depthFar!==t.depthFar)&&(this.depthNear=e.depthNear,this.depthFar=e.depthFar),this.texture=i}}getMesh(e){if(this.texture!==null&&this.mesh===null){let t=e.cameras[0].viewport,i=new Li({vertexShader:YN,fragmentShader:ZN,uniforms:{depthColor:{value:this.texture},depthWidth:{value:t.z},depthHeight:{value:t.w}}});this.mesh=new xn(new gs(20,20),i)}return this.mesh}reset(){this.texture=null,this.mesh=null}getDepthTexture(){return this.texture}},Ym=class extends Ci{constructor(e,t){super();let i=this,r=null,s=1,o=null,a="local-floor",l=1,c=null,u=null,f=null,h=null,d=null,p=null,_=typeof XRWebGLBinding<"u",m=new Xm,v={},x=t.getContextAttributes(),A=null,M=null,R=[],w=[],y=new Xe,E=null,F=null,I=new Rn;I.viewport=new St;let D=new Rn;D.viewport=new St;let B=[I,D],z=new md,N=null,X=null;this.cameraAutoUpdate=!0,this.enabled=!1,this.isPresenting=!1,this.getController=function($){let ge=R[$];return ge===void 0&&(ge=new Ao,R[$]=ge),ge.getTargetRaySpace()},this.getControllerGrip=function($){let ge=R[$];return ge===void 0&&(ge=new Ao,R[$]=ge),ge.getGripSpace()},this.getHand=function($){let ge=R[$];return ge===void 0&&(ge=new Ao,R[$]=ge),ge.getHandSpace()};function K($){let ge=w.indexOf($.inputSource);if(ge===-1)return;let Se=R[ge];Se!==void 0&&(Se.update($.inputSource,$.frame,c||o),Se.dispatchEvent({type:$.type,data:$.inputSource}))}function H(){r.removeEventListener("select",K),r.removeEventListener("selectstart",K),r.removeEventListener("selectend",K),r.removeEventListener("squeeze",K),r.removeEventListener("squeezestart",K),r.removeEventListener("squeezeend",K),r.removeEventListener("end",H),r.removeEventListener("inputsourceschange",ie);for(let $=0;$<R.length;$++){let ge=w[$];ge!==null&&(w[$]=null,R[$].disconnect(ge))}N=null,X=null,m.reset();for(let $ in v)delete v[$];if(e.setRenderTarget(A),d=null,h=null,f=null,r=null,M=null,Ge.stop(),i.isPresenting=!1,e.setPixelRatio(E),e.setSize(y.width,y.height,!1),F!==null){let $=F.camera;$.fov=F.fov,$.zoom=F.zoom,$.updateProjectionMatrix(),F=null}i.dispatchEvent({type:"sessionend"})}this.setFramebufferScaleFactor=function($){s=$,i.isPresenting===!0&&Pe("WebXRManager: Cannot change framebuffer scale while presenting.")},this.setReferenceSpaceType=function($){a=$,i.isPresenting===!0&&Pe("WebXRManager: Cannot change reference space type while presenting.")},this.getReferenceSpace=function(){return c||o},this.setReferenceSpace=function($){c=$},this.getBaseLayer=function(){return h!==null?h:d},this.getBinding=function(){return f===null&&_&&(f=new XRWebGLBinding(r,t)),f},this.getFrame=function(){return p},this.getSession=function(){return r},this.setSession=async function($){if(r=$,r!==null){if(A=e.getRenderTarget(),r.addEventListener("select",K),r.addEventListener("selectstart",K),r.addEventListener("selectend",K),r.addEventListener("squeeze",K),r.addEventListener("squeezestart",K),r.addEventListener("squeezeend",K),r.addEventListener("end",H),r.addEventListener("inputsourceschange",ie),x.xrCompatible!==!0&&await t.makeXRCompatible(),E=e.getPixelRatio(),e.getSize(y),_&&"createProjectionLayer"in XRWebGLBinding.prototype){let Se=null,Ie=null,ve=null;x.depth&&(ve=x.stencil?t.DEPTH24_STENCIL8:t.DEPTH_COMPONENT24,Se=x.stencil?lr:sr,Ie=x.stencil?xs:yi);let ze={colorFormat:t.RGBA8,depthFormat:ve,scaleFactor:s};f=this.getBinding(),h=f.createProjectionLayer(ze),r.updateRenderState({layers:[h]}),e.setPixelRatio(1),e.setSize(h.textureWidth,h.textureHeight,!1),M=new Yn(h.textureWidth,h.textureHeight,{format:xi,type:Bn,depthTexture:new ar(h.textureWidth,h.textureHeight,Ie,void 0,void 0,void 0,void 0,void 0,void 0,Se),stencilBuffer:x.stencil,colorSpace:e.outputColorSpace,samples:x.antialias?4:0,resolveDepthBuffer:h.ignoreDepthValues===!1,resolveStencilBuffer:h.ignoreDepthValues===!1,storeMultisampledDepthBuffer:h.ignoreDepthValues===!1,storeMultisampledStencilBuffer:h.ignoreDepthValues===!1})}else{let Se={antialias:x.antialias,alpha:!0,depth:x.depth,stencil:x.stencil,framebufferScaleFactor:s};d=new XRWebGLLayer(r,t,Se),r.updateRenderState({baseLayer:d}),e.setPixelRatio(1),e.setSize(d.framebufferWidth,d.framebufferHeight,!1),M=new Yn(d.framebufferWidth,d.framebufferHeight,{format:xi,type:Bn,colorSpace:e.outputColorSpace,stencilBuffer:x.stencil,resolveDepthBuffer:d.ignoreDepthValues===!1,resolveStencilBuffer:d.ignoreDepthValues===!1,storeMultisampledDepthBuffer:d.ignoreDepthValues===!1,storeMultisampledStencilBuffer:d.ignoreDepthValues===!1})}M.isXRRenderTarget=!0,this.setFoveation(l),c=null,o=await r.requestReferenceSpace(a),Ge.setContext(r),Ge.start(),i.isPresenting=!0,i.dispatchEvent({type:"sessionstart"})}},this.getEnvironmentBlendMode=function(){if(r!==null)return r.environmentBlendMode},this.getDepthTexture=function(){return m.getDepthTexture()};function ie($){for(let ge=0;ge<$.removed.length;ge++){let Se=$.removed[ge],Ie=w.indexOf(Se);Ie>=0&&(w[Ie]=null,R[Ie].disconnect(Se))}for(let ge=0;ge<$.added.length;ge++){let Se=$.added[ge],Ie=w.indexOf(Se);if(Ie===-1){for(let ze=0;ze<R.length;ze++)if(ze>=w.length){w.push(Se),Ie=ze;break}else if(w[ze]===null){w[ze]=Se,Ie=ze;break}if(Ie===-1)break}let ve=R[Ie];ve&&ve.connect(Se)}}function Z($,ge){ge===null?$.matrixWorld.copy($.matrix):$.matrixWorld.multiplyMatrices(ge.matrixWorld,$.matrix),$.matrixWorldInverse.copy($.matrixWorld).invert()}this.updateCamera=function($){if(r===null)return;let ge=$.near,Se=$.far;m.texture!==null&&(m.depthNear>0&&(ge=m.depthNear),m.depthFar>0&&(Se=m.depthFar)),z.near=D.near=I.near=ge,z.far=D.far=I.far=Se,(N!==z.near||X!==z.far)&&(r.updateRenderState({depthNear:z.near,depthFar:z.far}),N=z.near,X=z.far),z.layers.mask=$.layers.mask|6,I.layers.mask=z.layers.mask&-5,D.layers.mask=z.layers.mask&-3;let Ie=$.parent,ve=z.cameras;Z(z,Ie);for(let ze=0;ze<ve.length;ze++)Z(ve[ze],Ie);z.projectionMatrix.copy(I.projectionMatrix),z.projectionMatrixInverse.copy(I.projectionMatrixInverse),F===null&&$.isPerspectiveCamera&&(F={camera:$,fov:$.fov,zoom:$.zoom}),ee($,z,Ie)};function ee($,ge,Se){Se===null?$.matrix.copy(ge.matrixWorld):($.matrix.copy(Se.matrixWorld),$.matrix.invert(),$.matrix.multiply(ge.matrixWorld)),$.matrix.decompose($.position,$.quaternion,$.scale),$.updateMatrixWorld(!0),$.projectionMatrix.copy(ge.projectionMatrix),$.projectionMatrixInverse.copy(ge.projectionMatrixInverse),$.isPerspectiveCamera&&($.fov=Ku*2*Math.atan(1/$.projectionMatrix.elements[5]),$.zoom=1)}this.getCamera=function(){return z},this.getFoveation=function(){if(!(h===null&&d===null))return l},this.setFoveation=function($){l=$,h!==null&&(h.fixedFoveation=$),d!==null&&d.fixedFoveation!==void 0&&(d.fixedFoveation=$)},this.hasDepthSensing=function(){return m.texture!==null},this.getDepthSensingMesh=function(){return m.getMesh(z)},this.getCameraTexture=function($){return v[$]};let te=null;function Ae($,ge){if(u=ge.getViewerPose(c||o),p=ge,u!==null){let Se=u.views;d!==null&&(e.setRenderTargetFramebuffer(M,d.framebuffer),e.setRenderTarget(M));let Ie=!1;Se.length!==z.cameras.length&&(z.cameras.length=0,Ie=!0);for(let Ne=0;Ne<Se.length;Ne++){let lt=Se[Ne],ht=null;if(d!==null)ht=d.getViewport(lt);else{let nn=f.getViewSubImage(h,lt);ht=nn.viewport,Ne===0&&(e.setRenderTargetTextures(M,nn.colorTexture,nn.depthStencilTexture),e.setRenderTarget(M))}let Ke=B[Ne];Ke===void 0&&(Ke=new Rn,Ke.layers.enable(Ne),Ke.viewport=new St,B[Ne]=Ke),Ke.matrix.fromArray(lt.transform.matrix),Ke.matrix.decompose(Ke.position,Ke.quaternion,Ke.scale),Ke.projectionMatrix.fromArray(lt.projectionMatrix),Ke.projectionMatrixInverse.copy(Ke.projectionMatrix).invert(),Ke.viewport.set(ht.x,ht.y,ht.width,ht.height),Ne===0&&(z.matrix.copy(Ke.matrix),z.matrix.decompose(z.position,z.quaternion,z.scale)),Ie===!0&&z.cameras.push(Ke)}let ve=r.enabledFeatures;if(ve&&ve.includes("depth-sensing")&&r.depthUsage=="gpu-optimized"&&_){f=i.getBinding();let Ne=f.getDepthInformation(Se[0]);Ne&&Ne.isValid&&Ne.texture&&m.init(Ne,r.renderState)}if(ve&&ve.includes("camera-access")&&_){e.state.unbindTexture(),f=i.getBinding();for(let Ne=0;Ne<Se.length;Ne++){let lt=Se[Ne].camera;if(lt){let ht=v[lt];ht||(ht=new Xa,v[lt]=ht);let Ke=f.getCameraImage(lt);ht.sourceTexture=Ke}}}}for(let Se=0;Se<R.length;Se++){let Ie=w[Se],ve=R[Se];Ie!==null&&ve!==void 0&&ve.update(Ie,ge,c||o)}te&&te($,ge),ge.detectedPlanes&&i.dispatchEvent({type:"planesdetected",data:ge}),p=null}let Ge=new kb;Ge.setAnimationLoop(Ae),this.setAnimationLoop=function($){te=$},this.dispose=function(){}}},KN=new dt,Jb=new Ue;Jb.set(-1,0,0,0,1,0,0,0,1);function JN(n,e){function t(m,v){m.matrixAutoUpdate===!0&&m.updateMatrix(),v.value.copy(m.matrix)}function i(m,v){v.color.getRGB(m.fogColor.value,Lm(n)),v.isFog?(m.fogNear.value=v.near,m.fogFar.value=v.far):v.isFogExp2&&(m.fogDensity.value=v.density)}function r(m,v,x,A,M){v.isNodeMaterial?v.uniformsNeedUpdate=!1:v.isMeshBasicMaterial?s(m,v):v.isMeshLambertMaterial?(s(m,v),v.envMap&&(m.envMapIntensity.value=v.envMapIntensity)):v.isMeshToonMaterial?(s(m,v),f(m,v)):v.isMeshPhongMaterial?(s(m,v),u(m,v),v.envMap&&(m.envMapIntensity.value=v.envMapIntensity)):v.isMeshStandardMaterial?(s(m,v),h(m,v),v.isMeshPhysicalMaterial&&d(m,v,M)):v.isMeshMatcapMaterial?(s(m,v),p(m,v)):v.isMeshDepthMaterial?s(m,v):v.isMeshDistanceMaterial?(s(m,v),_(m,v)):v.isMeshNormalMaterial?s(m,v):v.isLineBasicMaterial?(o(m,v),v.isLineDashedMaterial&&a(m,v)):v.isPointsMaterial?l(m,v,x,A):v.isSpriteMaterial?c(m,v):v.isShadowMaterial?(m.color.value.copy(v.color),m.opacity.value=v.opacity):v.isShaderMaterial&&(v.uniformsNeedUpdate=!1)}function s(m,v){m.opacity.value=v.opacity,v.color&&m.diffuse.value.copy(v.color),v.emissive&&m.emissive.value.copy(v.emissive).multiplyScalar(v.emissiveIntensity),v.map&&(m.map.value=v.map,t(v.map,m.mapTransform)),v.alphaMap&&(m.alphaMap.value=v.alphaMap,t(v.alphaMap,m.alphaMapTransform)),v.bumpMap&&(m.bumpMap.value=v.bumpMap,t(v.bumpMap,m.bumpMapTransform),m.bumpScale.value=v.bumpScale,v.side===In&&(m.bumpScale.value*=-1)),v.normalMap&&(m.normalMap.value=v.normalMap,t(v.normalMap,m.normalMapTransform),m.normalScale.value.copy(v.normalScale),v.side===In&&m.normalScale.value.negate()),v.displacementMap&&(m.displacementMap.value=v.displacementMap,t(v.displacementMap,m.displacementMapTransform),m.displacementScale.value=v.displacementScale,m.displacementBias.value=v.displacementBias),v.emissiveMap&&(m.emissiveMap.value=v.emissiveMap,t(v.emissiveMap,m.emissiveMapTransform)),v.specularMap&&(m.specularMap.value=v.specularMap,t(v.specularMap,m.specularMapTransform)),v.alphaTest>0&&(m.alphaTest.value=v.alphaTest);let x=e.get(v),A=x.envMap,M=x.envMapRotation;A&&(m.envMap.value=A,m.envMapRotation.value.setFromMatrix4(KN.makeRotationFromEuler(M)).transpose(),A.isCubeTexture&&A.isRenderTargetTexture===!1&&m.envMapRotation.value.premultiply(Jb),m.reflectivity.value=v.reflectivity,m.ior.value=v.ior,m.refractionRatio.value=v.refractionRatio),v.lightMap&&(m.lightMap.value=v.lightMap,m.lightMapIntensity.value=v.lightMapIntensity,t(v.lightMap,m.lightMapTransform)),v.aoMap&&(m.aoMap.value=v.aoMap,m.aoMapIntensity.value=v.aoMapIntensity,t(v.aoMap,m.aoMapTransform))}function o(m,v){m.diffuse.value.copy(v.color),m.opacity.value=v.opacity,v.map&&(m.map.value=v.map,t(v.map,m.mapTransform))}function a(m,v){m.dashSize.value=v.dashSize,m.totalSize.value=v.dashSize+v.gapSize,m.scale.value=v.scale}function l(m,v,x,A){m.diffuse.value.copy(v.color),m.opacity.value=v.opacity,m.size.value=v.size*x,m.scale.value=A*.5,v.map&&(m.map.value=v.map,t(v.map,m.uvTransform)),v.alphaMap&&(m.alphaMap.value=v.alphaMap,t(v.alphaMap,m.alphaMapTransform)),v.alphaTest>0&&(m.alphaTest.value=v.alphaTest)}function c(m,v){m.diffuse.value.copy(v.color),m.opacity.value=v.opacity,m.rotation.value=v.rotation,v.map&&(m.map.value=v.map,t(v.map,m.mapTransform)),v.alphaMap&&(m.alphaMap.value=v.alphaMap,t(v.alphaMap,m.alphaMapTransform)),v.alphaTest>0&&(m.alphaTest.value=v.alphaTest)}function u(m,v){m.specular.value.copy(v.specular),m.shininess.value=Math.max(v.shininess,1e-4)}function f(m,v){v.gradientMap&&(m.gradientMap.value=v.gradientMap)}function h(m,v){m.metalness.value=v.metalness,v.metalnessMap&&(m.metalnessMap.value=v.metalnessMap,t(v.metalnessMap,m.metalnessMapTransform)),m.roughness.value=v.roughness,v.roughnessMap&&(m.roughnessMap.value=v.roughnessMap,t(v.roughnessMap,m.roughnessMapTransform)),v.envMap&&(m.envMapIntensity.value=v.envMapIntensity)}function d(m,v,x){m.ior.value=v.ior,v.diffuseRoughness>0&&(m.diffuseRoughness.value=v.diffuseRoughness,v.diffuseRoughnessMap&&(m.diffuseRoughnessMap.value=v.diffuseRoughnessMap,t(v.diffuseRoughnessMap,m.diffuseRoughnessMapTransform))),v.sheen>0&&(m.sheenColor.value.copy(v.sheenColor).multiplyScalar(v.sheen),m.sheenRoughness.value=v.sheenRoughness,v.sheenColorMap&&(m.sheenColorMap.value=v.sheenColorMap,t(v.sheenColorMap,m.sheenColorMapTransform)),v.sheenRoughnessMap&&(m.sheenRoughnessMap.value=v.sheenRoughnessMap,t(v.sheenRoughnessMap,m.sheenRoughnessMapTransform))),v.clearcoat>0&&(m.clearcoat.value=v.clearcoat,m.clearcoatRoughness.value=v.clearcoatRoughness,v.clearcoatMap&&(m.clearcoatMap.value=v.clearcoatMap,t(v.clearcoatMap,m.clearcoatMapTransform)),v.clearcoatRoughnessMap&&(m.clearcoatRoughnessMap.value=v.clearcoatRoughnessMap,t(v.clearcoatRoughnessMap,m.clearcoatRoughnessMapTransform)),v.clearcoatNormalMap&&(m.clearcoatNormalMap.value=v.clearcoatNormalMap,t(v.clearcoatNormalMap,m.clearcoatNormalMapTransform),m.clearcoatNormalScale.value.copy(v.clearcoatNormalScale),v.side===In&&m.clearcoatNormalScale.value.negate())),v.dispersion>0&&(m.dispersion.value=v.dispersion),v.retroreflectivity>0&&(m.retroreflectivity.value=v.retroreflectivity),v.iridescence>0&&(m.iridescence.value=v.iridescence,m.iridescenceIOR.value=v.iridescenceIOR,m.iridescenceThicknessMinimum.value=v.iridescenceThicknessMinimum,m.iridescenceThicknessMaximum.value=v.iridescenceThicknessMaximum,v.iridescenceMap&&(m.iridescenceMap.value=v.iridescenceMap,t(v.iridescenceMap,m.iridescenceMapTransform)),v.iridescenceThicknessMap&&(m.iridescenceThicknessMap.value=v.iridescenceThicknessMap,t(v.iridescenceThicknessMap,m.iridescenceThicknessMapTransform))),v.transmission>0&&(m.transmission.value=v.transmission,m.transmissionSamplerMap.value=x.texture,m.transmissionSamplerSize.value.set(x.width,x.height),v.transmissionMap&&(m.transmissionMap.value=v.transmissionMap,t(v.transmissionMap,m.transmissionMapTransform)),m.thickness.value=v.thickness,v.thicknessMap&&(m.thicknessMap.value=v.thicknessMap,t(v.thicknessMap,m.thicknessMapTransform)),m.attenuationDistance.value=v.attenuationDistance,m.attenuationColor.value.copy(v.attenuationColor)),v.anisotropy>0&&(m.anisotropyVector.value.set(v.anisotropy*Math.cos(v.anisotropyRotation),v.anisotropy*Math.sin(v.anisotropyRotation)),v.anisotropyMap&&(m.anisotropyMap.value=v.anisotropyMap,t(v.anisotropyMap,m.anisotropyMapTransform))),m.specularIntensity.value=v.specularIntensity,m.specularColor.value.copy(v.specularColor),v.specularColorMap&&(m.specularColorMap.value=v.specularColorMap,t(v.specularColorMap,m.specularColorMapTransform)),v.specularIntensityMap&&(m.specularIntensityMap.value=v.specularIntensityMap,t(v.specularIntensityMap,m.specularIntensityMapTransform))}function p(m,v){v.matcap&&(m.matcap.value=v.matcap)}function _(m,v){let x=e.get(v).light;m.referencePosition.value.setFromMatrixPosition(x.matrixWorld),m.nearDistance.value=x.shadow.camera.near,m.farDistance.value=x.shadow.camera.far}return{refreshFogUniforms:i,refreshMaterialUniforms:r}}function qN(n,e,t,i){let r={},s={};function o(x,A){let M=A.program;i.uniformBlockBinding(x,M,r[x.id])}function a(x,A){let M=r[x.id];M===void 0&&(p(x),M=l(x),r[x.id]=M,x.addEventListener("dispose",m));let R=A.program;i.updateUBOMapping(x,R);let w=e.render.frame;s[x.id]!==w&&(c(x),s[x.id]=w)}function l(x){let A=n.createBuffer(),M=x.__size,R=x.usage;return n.bindBuffer(n.UNIFORM_BUFFER,A),n.bufferData(n.UNIFORM_BUFFER,M,R),n.bindBuffer(n.UNIFORM_BUFFER,null),A}function c(x){let A=r[x.id],M=x.uniforms,R=x.__cache;n.bindBuffer(n.UNIFORM_BUFFER,A);for(let w=0,y=M.length;w<y;w++){let E=M[w];if(Array.isArray(E))for(let F=0,I=E.length;F<I;F++)u(E[F],w,F,R);else u(E,w,0,R)}n.bindBuffer(n.UNIFORM_BUFFER,null)}function u(x,A,M,R){if(h(x,A,M,R)===!0){let w=x.__offset,y=x.value;if(Array.isArray(y)){let E=0;for(let F=0;F<y.length;F++){let I=y[F],D=_(I,!0);f(I,x.__data,E),E+=D.storage/Float32Array.BYTES_PER_ELEMENT}}else f(y,x.__data,0);n.bufferSubData(n.UNIFORM_BUFFER,w,x.__data)}}function f(x,A,M){typeof x=="number"||typeof x=="boolean"?A[M]=x:x.isMatrix3?(A[M]=x.elements[0],A[M+1]=x.elements[1],A[M+2]=x.elements[2],A[M+3]=0,A[M+4]=x.elements[3],A[M+5]=x.elements[4],A[M+6]=x.elements[5],A[M+7]=0,A[M+8]=x.elements[6],A[M+9]=x.elements[7],A[M+10]=x.elements[8],A[M+11]=0):ArrayBuffer.isView(x)?A.set(x.subarray(0,A.length-M),M):x.toArray(A,M)}function h(x,A,M,R){let w=x.value,y=A+"_"+M;if(Array.isArray(w)){R[y]===void 0&&(R[y]=[]);let E=R[y],F=!1;for(let I=0;I<w.length;I++)d(w[I],E,I)===!0&&(F=!0);return F}return d(w,R,y)}function d(x,A,M){if(A[M]===void 0)return typeof x=="number"||typeof x=="boolean"?A[M]=x:ArrayBuffer.isView(x)?A[M]=x.slice():A[M]=x.clone(),!0;{let R=A[M];if(typeof x=="number"||typeof x=="boolean"){if(R!==x)return A[M]=x,!0}else{if(ArrayBuffer.isView(x))return!0;if(R.equals(x)===!1)return R.copy(x),!0}}return!1}function p(x){let A=x.uniforms,M=0,R=16;for(let y=0,E=A.length;y<E;y++){let F=Array.isArray(A[y])?A[y]:[A[y]];for(let I=0,D=F.length;I<D;I++){let B=F[I],z=Array.isArray(B.value)?B.value:[B.value],N=Array.isArray(A[y])||Array.isArray(B.value),X=M;for(let H=0,ie=z.length;H<ie;H++){let Z=z[H],ee=_(Z,N),te=M%R,Ae=te%ee.boundary,Ge=te+Ae;M+=Ae,Ge!==0&&R-Ge<ee.storage&&(M+=R-Ge),H===0&&(X=M),M+=ee.storage}let K=B.type==="int"?Int32Array:B.type==="uint"?Uint32Array:Float32Array;B.__data=new K((M-X)/Float32Array.BYTES_PER_ELEMENT),B.__offset=X}}let w=M%R;return w>0&&(M+=R-w),x.__size=M,x.__cache={},this}function _(x,A){let M={boundary:0,storage:0};return typeof x=="number"||typeof x=="boolean"?(M.boundary=4,M.storage=4):x.isVector2?(M.boundary=8,M.storage=8):x.isVector3||x.isColor?(M.boundary=16,M.storage=12):x.isVector4?(M.boundary=16,M.storage=16):x.isMatrix3?(M.boundary=16,M.storage=48):x.isMatrix4?(M.boundary=16,M.storage=64):x.isTexture?Pe("WebGLRenderer: Texture samplers can not be part of an uniforms group."):ArrayBuffer.isView(x)?(M.boundary=16,M.storage=x.byteLength):Pe("WebGLRenderer: Unsupported uniform value type.",x),A===!0&&(M.boundary=16,M.storage=Math.ceil(M.storage/16)*16),M}function m(x){let A=x.target;A.removeEventListener("dispose",m),n.deleteBuffer(r[A.id]),delete r[A.id],delete s[A.id]}function v(){for(let x in r)n.deleteBuffer(r[x]);r={},s={}}return{bind:o,update:a,dispose:v}}var $N=new Uint16Array([12469,15057,12620,14925,13266,14620,13807,14376,14323,13990,14545,13625,14713,13328,14840,12882,14931,12528,14996,12233,15039,11829,15066,11525,15080,11295,15085,10976,15082,10705,15073,10495,13880,14564,13898,14542,13977,14430,14158,14124,14393,13732,14556,13410,14702,12996,14814,12596,14891,12291,14937,11834,14957,11489,14958,11194,14943,10803,14921,10506,14893,10278,14858,9960,14484,14039,14487,14025,14499,13941,14524,13740,14574,13468,14654,13106,14743,12678,14818,12344,14867,11893,14889,11509,14893,11180,14881,10751,14852,10428,14812,10128,14765,9754,14712,9466,14764,13480,14764,13475,14766,13440,14766,13347,14769,13070,14786,12713,14816,12387,14844,11957,14860,11549,14868,11215,14855,10751,14825,10403,14782,10044,14729,9651,14666,9352,14599,9029,14967,12835,14966,12831,14963,12804,14954,12723,14936,12564,14917,12347,14900,11958,14886,11569,14878,11247,14859,10765,14828,10401,14784,10011,14727,9600,14660,9289,14586,8893,14508,8533,15111,12234,15110,12234,15104,12216,15092,12156,15067,12010,15028,11776,14981,11500,14942,11205,14902,10752,14861,10393,14812,9991,14752,9570,14682,9252,14603,8808,14519,8445,14431,8145,15209,11449,15208,11451,15202,11451,15190,11438,15163,11384,15117,11274,15055,10979,14994,10648,14932,10343,14871,9936,14803,9532,14729,9218,14645,8742,14556,8381,14461,8020,14365,7603,15273,10603,15272,10607,15267,10619,15256,10631,15231,10614,15182,10535,15118,10389,15042,10167,14963,9787,14883,9447,14800,9115,14710,8665,14615,8318,14514,7911,14411,7507,14279,7198,15314,9675,15313,9683,15309,9712,15298,9759,15277,9797,15229,9773,15166,9668,15084,9487,14995,9274,14898,8910,14800,8539,14697,8234,14590,7790,14479,7409,14367,7067,14178,6621,15337,8619,15337,8631,15333,8677,15325,8769,15305,8871,15264,8940,15202,8909,15119,8775,15022,8565,14916,8328,14804,8009,14688,7614,14569,7287,14448,6888,14321,6483,14088,6171,15350,7402,15350,7419,15347,7480,15340,7613,15322,7804,15287,7973,15229,8057,15148,8012,15046,7846,14933,7611,14810,7357,14682,7069,14552,6656,14421,6316,14251,5948,14007,5528,15356,5942,15356,5977,15353,6119,15348,6294,15332,6551,15302,6824,15249,7044,15171,7122,15070,7050,14949,6861,14818,6611,14679,6349,14538,6067,14398,5651,14189,5311,13935,4958,15359,4123,15359,4153,15356,4296,15353,4646,15338,5160,15311,5508,15263,5829,15188,6042,15088,6094,14966,6001,14826,5796,14678,5543,14527,5287,14377,4985,14133,4586,13869,4257,15360,1563,15360,1642,15358,2076,15354,2636,15341,3350,15317,4019,15273,4429,15203,4732,15105,4911,14981,4932,14836,4818,14679,4621,14517,4386,14359,4156,14083,3795,13808,3437,15360,122,15360,137,15358,285,15355,636,15344,1274,15322,2177,15281,2765,15215,3223,15120,3451,14995,3569,14846,3567,14681,3466,14511,3305,14344,3121,14037,2800,13753,2467,15360,0,15360,1,15359,21,15355,89,15346,253,15325,479,15287,796,15225,1148,15133,1492,15008,1749,14856,1882,14685,1886,14506,1783,14324,1608,13996,1398,13702,1183]),Ui=null;function QN(){return Ui===null&&(Ui=new fs($N,16,16,Or,_i),Ui.name="DFG_LUT",Ui.minFilter=un,Ui.magFilter=un,Ui.wrapS=Ii,Ui.wrapT=Ii,Ui.generateMipmaps=!1,Ui.needsUpdate=!0),Ui}var ah=class{constructor(e={}){let{canvas:t=cb(),context:i=null,depth:r=!0,stencil:s=!1,alpha:o=!1,antialias:a=!1,premultipliedAlpha:l=!0,preserveDrawingBuffer:c=!1,powerPreference:u="default",failIfMajorPerformanceCaveat:f=!1,reversedDepthBuffer:h=!1,outputBufferType:d=Bn}=e;this.isWebGLRenderer=!0;let p;if(i!==null){if(typeof WebGLRenderingContext<"u"&&i instanceof WebGLRenderingContext)throw new Error("THREE.WebGLRenderer: WebGL 1 is not supported since r163.");p=i.getContextAttributes().alpha}else p=o;let _=d,m=new Set([wd,Ad,Ed]),v=new Set([Bn,yi,Po,xs,bd,Sd]),x=new Uint32Array(4),A=new Int32Array(4),M={textures:[],min:[],max:[],resolution:[]},R=null,w=null,y=[],E=[],F=null;this.domElement=t,this.debug={checkShaderErrors:!0,diagnostics:{keywords:!1},onShaderError:null},this.autoClear=!0,this.autoClearColor=!0,this.autoClearDepth=!0,this.autoClearStencil=!0,this.sortObjects=!0,this.clippingPlanes=[],this.localClippingEnabled=!1,this.toneMapping=Di,this.toneMappingExposure=1,this.transmissionResolutionScale=1;let I=this,D=!1,B=null,z=null,N=null,X=null;this._outputColorSpace=Tn;let K=0,H=0,ie=null,Z=-1,ee=null,te=new St,Ae=new St,Ge=null,$=new ke(0),ge=0,Se=t.width,Ie=t.height,ve=1,ze=null,Ft=null,Ne=new St(0,0,Se,Ie),lt=new St(0,0,Se,Ie),ht=!1,Ke=new Pr,nn=new ju,Vt=!1,Cn=!1,Mt=new dt,bi=new O,Zt=new St,Kn={background:null,fog:null,environment:null,overrideMaterial:null,isScene:!0},Jn=!1;function qn(){return ie===null?ve:1}let U=i;function $n(S,L){return t.getContext(S,L)}let _t,xt,fe,zt,Ce,Be,T,b,G,ne,j,oe,de,J,q,le,C,Q,Y,ce,se,ae,Te;try{let S={alpha:!0,depth:r,stencil:s,antialias:a,premultipliedAlpha:l,preserveDrawingBuffer:c,powerPreference:u,failIfMajorPerformanceCaveat:f};if("setAttribute"in t&&t.setAttribute("data-engine",`three.js r${"187"}`),t.addEventListener("webglcontextlost",Re,!1),t.addEventListener("webglcontextrestored",We,!1),t.addEventListener("webglcontextcreationerror",pe,!1),U===null){let L="webgl2";if(U=$n(L,S),U===null)throw $n(L)?new Error("THREE.WebGLRenderer: Error creating WebGL context with your selected attributes."):new Error("THREE.WebGLRenderer: Error creating WebGL context.")}He()}catch(S){throw t.removeEventListener("webglcontextlost",Re,!1),t.removeEventListener("webglcontextrestored",We,!1),t.removeEventListener("webglcontextcreationerror",pe,!1),Fe("WebGLRenderer: "+S.message),S}function He(){_t=new cC(U),_t.init(),se=new XN(U,_t),xt=new QI(U,_t,e,se),fe=new WN(U,_t),xt.reversedDepthBuffer&&h&&fe.buffers.depth.setReversed(!0),z=U.createFramebuffer(),N=U.createFramebuffer(),X=U.createFramebuffer(),zt=new hC(U),Ce=new IN,Be=new HN(U,_t,fe,Ce,xt,se,zt),T=new lC(I),b=new p1(U),ae=new qI(U,b),G=new uC(U,b,zt,ae),ne=new pC(U,G,b,ae,zt),Q=new fC(U,xt,Be),q=new jI(Ce),j=new RN(I,T,_t,xt,ae,q),oe=new JN(I,Ce),de=new NN,J=new BN(_t),C=new JI(I,T,fe,ne,p,l),le=new zN(I,ne,xt),Te=new qN(U,zt,xt,fe),Y=new $I(U,_t,zt),ce=new dC(U,_t,zt),zt.programs=j.programs,I.capabilities=xt,I.extensions=_t,I.properties=Ce,I.renderLists=de,I.shadowMap=le,I.state=fe,I.info=zt}_!==Bn&&(F=new gC(_,t.width,t.height,a,r,s));let re=new Ym(I,U);this.xr=re,this.getContext=function(){return U},this.getContextAttributes=function(){return U.getContextAttributes()},this.forceContextLoss=function(){let S=_t.get("WEBGL_lose_context");S&&S.loseContext()},this.forceContextRestore=function(){let S=_t.get("WEBGL_lose_context");S&&S.restoreContext()},this.getPixelRatio=function(){return ve},this.setPixelRatio=function(S){S!==void 0&&(ve=S,this.setSize(Se,Ie,!1))},this.getSize=function(S){return S.set(Se,Ie)},this.setSize=function(S,L,W=!0){if(re.isPresenting){Pe("WebGLRenderer: Can't change size while VR device is presenting.");return}Se=S,Ie=L,t.width=Math.floor(S*ve),t.height=Math.floor(L*ve),W===!0&&(t.style.width=S+"px",t.style.height=L+"px"),F!==null&&F.setSize(t.width,t.height),this.setViewport(0,0,S,L)},this.getDrawingBufferSize=function(S){return S.set(Se*ve,Ie*ve).floor()},this.setDrawingBufferSize=function(S,L,W){Se=S,Ie=L,ve=W,t.width=Math.floor(S*W),t.height=Math.floor(L*W),this.setViewport(0,0,S,L)},this.setEffects=function(S){if(_===Bn){Fe("WebGLRenderer: setEffects() requires outputBufferType set to HalfFloatType or FloatType.");return}if(S){for(let L=0;L<S.length;L++)if(S[L].isOutputPass===!0){Pe("WebGLRenderer: OutputPass is not needed in setEffects(). Tone mapping and color space conversion are applied automatically.");break}}F.setEffects(S||[])},this.getCurrentViewport=function(S){return S.copy(te)},this.getViewport=function(S){return S.copy(Ne)},this.setViewport=function(S,L,W,k){S.isVector4?Ne.set(S.x,S.y,S.z,S.w):Ne.set(S,L,W,k),fe.viewport(te.copy(Ne).multiplyScalar(qn()).round())},this.getScissor=function(S){return S.copy(lt)},this.setScissor=function(S,L,W,k){S.isVector4?lt.set(S.x,S.y,S.z,S.w):lt.set(S,L,W,k),fe.scissor(Ae.copy(lt).multiplyScalar(qn()).round())},this.getScissorTest=function(){return ht},this.setScissorTest=function(S){fe.setScissorTest(ht=S)},this.setOpaqueSort=function(S){ze=S},this.setTransparentSort=function(S){Ft=S},this.getClearColor=function(S){return S.copy(C.getClearColor())},this.setClearColor=function(){C.setClearColor(...arguments)},this.getClearAlpha=function(){return C.getClearAlpha()},this.setClearAlpha=function(){C.setClearAlpha(...arguments)},this.clear=function(S=!0,L=!0,W=!0){let k=0;if(S){let V=!1;if(ie!==null){let he=ie.texture.format;V=m.has(he)}if(V){let he=ie.texture.type,xe=v.has(he),ue=C.getClearColor(),ye=C.getClearAlpha(),we=ue.r,Ve=ue.g,Je=ue.b;xe?(x[0]=we,x[1]=Ve,x[2]=Je,x[3]=ye,U.clearBufferuiv(U.COLOR,0,x)):(A[0]=we,A[1]=Ve,A[2]=Je,A[3]=ye,U.clearBufferiv(U.COLOR,0,A))}else k|=U.COLOR_BUFFER_BIT}L&&(k|=U.DEPTH_BUFFER_BIT,this.state.buffers.depth.setMask(!0)),W&&(k|=U.STENCIL_BUFFER_BIT,this.state.buffers.stencil.setMask(4294967295)),k!==0&&U.clear(k)},this.clearColor=function(){this.clear(!0,!1,!1)},this.clearDepth=function(){this.clear(!1,!0,!1)},this.clearStencil=function(){this.clear(!1,!1,!0)},this.setNodesHandler=function(S){S.setRenderer(this),B=S},this.dispose=function(){t.removeEventListener("webglcontextlost",Re,!1),t.removeEventListener("webglcontextrestored",We,!1),t.removeEventListener("webglcontextcreationerror",pe,!1),C.dispose(),de.dispose(),J.dispose(),Be.dispose(),Ce.dispose(),T.dispose(),ne.dispose(),G.dispose(),ae.dispose(),Te.dispose(),j.dispose(),re.dispose(),re.removeEventListener("sessionstart",lg),re.removeEventListener("sessionend",cg),zr.stop()};function Re(S){S.preventDefault(),Nm("WebGLRenderer: Context Lost."),D=!0}function We(){Nm("WebGLRenderer: Context Restored."),D=!1;let S=zt.autoReset,L=le.enabled,W=le.autoUpdate,k=le.needsUpdate,V=le.type;He(),zt.autoReset=S,le.enabled=L,le.autoUpdate=W,le.needsUpdate=k,le.type=V}function pe(S){Fe("WebGLRenderer: A WebGL context could not be created. Reason: ",S.statusMessage)}function ct(S){let L=S.target;L.removeEventListener("dispose",ct),Kt(L)}function Kt(S){ur(S),Ce.remove(S)}function ur(S){let L=Ce.get(S).programs;L!==void 0&&(L.forEach(function(W){j.releaseProgram(W)}),S.isShaderMaterial&&j.releaseShaderCache(S))}this.renderBufferDirect=function(S,L,W,k,V,he){L===null&&(L=Kn);let xe=V.isMesh&&V.matrixWorld.determinantAffine()<0,ue=XS(S,L,W,k,V);fe.setMaterial(k,xe);let ye=W.index,we=1;if(k.wireframe===!0){if(ye=G.getWireframeAttribute(W),ye===void 0)return;we=2}let Ve=W.drawRange,Je=W.attributes.position,Me=Ve.start*we,qe=(Ve.start+Ve.count)*we;he!==null&&(Me=Math.max(Me,he.start*we),qe=Math.min(qe,(he.start+he.count)*we)),ye!==null?(Me=Math.max(Me,0),qe=Math.min(qe,ye.count)):Je!=null&&(Me=Math.max(Me,0),qe=Math.min(qe,Je.count));let Dt=qe-Me;if(Dt<0||Dt===1/0)return;ae.setup(V,k,ue,W,ye);let mt,ft=Y;if(ye!==null&&(mt=b.get(ye),ft=ce,ft.setIndex(mt)),V.isMesh)k.wireframe===!0?(fe.setLineWidth(k.wireframeLinewidth*qn()),ft.setMode(U.LINES)):ft.setMode(U.TRIANGLES);else if(V.isLine){let dn=k.linewidth;dn===void 0&&(dn=1),fe.setLineWidth(dn*qn()),V.isLineSegments?ft.setMode(U.LINES):V.isLineLoop?ft.setMode(U.LINE_LOOP):ft.setMode(U.LINE_STRIP)}else V.isPoints?ft.setMode(U.POINTS):V.isSprite&&ft.setMode(U.TRIANGLES);if(V.isBatchedMesh)if(_t.get("WEBGL_multi_draw"))ft.renderMultiDraw(V._multiDrawStarts,V._multiDrawCounts,V._multiDrawCount);else{let dn=V._multiDrawStarts,Ee=V._multiDrawCounts,Sn=V._multiDrawCount,ot=ye?b.get(ye).bytesPerElement:1,Wr=Ce.get(k).currentProgram.getUniforms();for(let hn=0;hn<Sn;hn++)Wr.setValue(U,"_gl_DrawID",hn),ft.render(dn[hn]/ot,Ee[hn])}else if(V.isInstancedMesh)ft.renderInstances(Me,Dt,V.count);else if(W.isInstancedBufferGeometry){let dn=W._maxInstanceCount!==void 0?W._maxInstanceCount:1/0,Ee=Math.min(W.instanceCount,dn);ft.renderInstances(Me,Dt,Ee)}else ft.render(Me,Dt)};function ag(S,L,W,k){B!==null&&S.isNodeMaterial&&B.setObject(k,S),Vt===!0&&q.setState(S,W,!1),S.transparent===!0&&S.side===Fi&&S.forceSinglePass===!1?(S.side=In,S.needsUpdate=!0,Oo(S,L,k),S.side=Br,S.needsUpdate=!0,Oo(S,L,k),S.side=Fi):Oo(S,L,k)}this.compile=function(S,L,W=null){W===null&&(W=S),B!==null&&B.renderStart(S,L,W),w=J.get(W),w.init(L),E.push(w),W.traverseVisible(function(V){V.isLight&&V.layers.test(L.layers)&&(w.pushLight(V),V.castShadow&&w.pushShadow(V))}),S!==W&&S.traverseVisible(function(V){V.isLight&&V.layers.test(L.layers)&&(w.pushLight(V),V.castShadow&&w.pushShadow(V))}),w.setupLights(),B!==null&&B.updateLights(w.state.lightsArray),Cn=this.localClippingEnabled,Vt=q.init(this.clippingPlanes,Cn),Vt===!0&&q.setGlobalState(this.clippingPlanes,L),B!==null&&le.render(w.state.shadowsArray,W,L);let k=new Set;return S.traverse(function(V){if(!(V.isMesh||V.isPoints||V.isLine||V.isSprite))return;let he=V.material;if(he)if(Array.isArray(he))for(let xe=0;xe<he.length;xe++){let ue=he[xe];ag(ue,W,L,V),k.add(ue)}else ag(he,W,L,V),k.add(he)}),w=E.pop(),B!==null&&B.renderEnd(),k},this.compileAsync=function(S,L,W=null){let k=this.compile(S,L,W);return new Promise(V=>{function he(){if(k.forEach(function(xe){let ye=Ce.get(xe).currentProgram;(ye===void 0||ye.isReady())&&k.delete(xe)}),k.size===0){V(S);return}setTimeout(he,10)}_t.get("KHR_parallel_shader_compile")!==null?he():setTimeout(he,10)})};let vh=null;function WS(S){vh&&vh(S)}function lg(){zr.stop()}function cg(){zr.start()}let zr=new kb;zr.setAnimationLoop(WS),typeof self<"u"&&zr.setContext(self),this.setAnimationLoop=function(S){vh=S,re.setAnimationLoop(S),S===null?zr.stop():zr.start()},re.addEventListener("sessionstart",lg),re.addEventListener("sessionend",cg),this.render=function(S,L){if(L!==void 0&&L.isCamera!==!0){Fe("WebGLRenderer.render: camera is not an instance of THREE.Camera.");return}if(D===!0)return;B!==null&&B.renderStart(S,L);let W=re.enabled===!0&&re.isPresenting===!0,k=F!==null&&(ie===null||W)&&F.begin(I,ie);if(S.matrixWorldAutoUpdate===!0&&S.updateMatrixWorld(),L.parent===null&&L.matrixWorldAutoUpdate===!0&&L.updateMatrixWorld(),re.enabled===!0&&re.isPresenting===!0&&(F===null||F.isCompositing()===!1)&&(re.cameraAutoUpdate===!0&&re.updateCamera(L),L=re.getCamera()),S.isScene===!0&&S.onBeforeRender(I,S,L,ie),w=J.get(S,E.length),w.init(L),w.state.textureUnits=Be.getTextureUnits(),E.push(w),Mt.multiplyMatrices(L.projectionMatrix,L.matrixWorldInverse),L.isArrayCamera?nn.setFromArrayCamera(L):Ke.setFromProjectionMatrix(Mt,ii,L.reversedDepth),Cn=this.localClippingEnabled,Vt=q.init(this.clippingPlanes,Cn),R=de.get(S,y.length),R.init(),y.push(R),this.info.render.frame++,re.enabled===!0&&re.isPresenting===!0){let xe=I.xr.getDepthSensingMesh();xe!==null&&yh(xe,L,-1/0,I.sortObjects)}yh(S,L,0,I.sortObjects),R.finish(),B!==null&&B.updateLights(w.state.lightsArray),I.sortObjects===!0&&R.sort(ze,Ft),Jn=re.enabled===!1||re.isPresenting===!1||re.hasDepthSensing()===!1,Jn&&C.addToRenderList(R,S),this.info.autoReset===!0&&this.info.reset(),Vt===!0&&q.beginShadows();let V=w.state.shadowsArray;if(le.render(V,S,L),Vt===!0&&q.endShadows(),(k&&F.hasRenderPass())===!1){let xe=R.opaque,ue=R.transmissive;if(w.setupLights(),L.isArrayCamera){let ye=L.cameras;if(ue.length>0)for(let we=0,Ve=ye.length;we<Ve;we++){let Je=ye[we];dg(xe,ue,S,Je)}Jn&&C.render(S);for(let we=0,Ve=ye.length;we<Ve;we++){let Je=ye[we];ug(R,S,Je,Je.viewport)}}else ue.length>0&&dg(xe,ue,S,L),Jn&&C.render(S),ug(R,S,L)}ie!==null&&H===0&&(Be.updateMultisampleRenderTarget(ie),Be.updateRenderTargetMipmap(ie)),k&&F.end(I),S.isScene===!0&&S.onAfterRender(I,S,L),ae.resetDefaultState(),Z=-1,ee=null,E.pop(),E.length>0?(w=E[E.length-1],Be.setTextureUnits(w.state.textureUnits),Vt===!0&&q.setGlobalState(I.clippingPlanes,w.state.camera)):w=null,y.pop(),y.length>0?R=y[y.length-1]:R=null,B!==null&&B.renderEnd()};function yh(S,L,W,k){if(S.visible===!1)return;if(S.layers.test(L.layers)){if(S.isGroup)W=S.renderOrder;else if(S.isLOD)S.autoUpdate===!0&&S.update(L);else if(S.isLight)w.pushLight(S),S.castShadow&&w.pushShadow(S);else if(S.isSprite){let xe=L.isArrayCamera?nn:Ke;if(!S.frustumCulled||S.intersectsFrustum(xe)){k&&Zt.setFromMatrixPosition(S.matrixWorld).applyMatrix4(Mt);let ue=ne.update(S),ye=S.material;ye.visible&&R.push(S,ue,ye,W,Zt.z,null,L)}}else if(S.isMesh||S.isLine||S.isPoints){let xe=L.isArrayCamera?nn:Ke;if(!S.frustumCulled||S.intersectsFrustum(xe)){let ue=ne.update(S),ye=S.material;if(k&&(S.boundingSphere!==void 0?(S.boundingSphere===null&&S.computeBoundingSphere(),Zt.copy(S.boundingSphere.center)):(ue.boundingSphere===null&&ue.computeBoundingSphere(),Zt.copy(ue.boundingSphere.center)),Zt.applyMatrix4(S.matrixWorld).applyMatrix4(Mt)),Array.isArray(ye)){let we=ue.groups;for(let Ve=0,Je=we.length;Ve<Je;Ve++){let Me=we[Ve],qe=ye[Me.materialIndex];qe&&qe.visible&&R.push(S,ue,qe,W,Zt.z,Me,L)}}else ye.visible&&R.push(S,ue,ye,W,Zt.z,null,L)}}}let he=S.children;for(let xe=0,ue=he.length;xe<ue;xe++)yh(he[xe],L,W,k)}function ug(S,L,W,k){let{opaque:V,transmissive:he,transparent:xe}=S;w.setupLightsView(W),Vt===!0&&q.setGlobalState(I.clippingPlanes,W),k&&fe.viewport(te.copy(k)),V.length>0&&yl(V,L,W),he.length>0&&yl(he,L,W),xe.length>0&&yl(xe,L,W),fe.buffers.depth.setTest(!0),fe.buffers.depth.setMask(!0),fe.buffers.color.setMask(!0),fe.setPolygonOffset(!1)}function dg(S,L,W,k){if((W.isScene===!0?W.overrideMaterial:null)!==null)return;if(w.state.transmissionRenderTarget[k.id]===void 0){let Me=_t.has("EXT_color_buffer_half_float")||_t.has("EXT_color_buffer_float");w.state.transmissionRenderTarget[k.id]=new Yn(1,1,{generateMipmaps:!0,type:Me?_i:Bn,minFilter:vi,samples:Math.max(4,xt.samples),stencilBuffer:s,resolveDepthBuffer:!1,resolveStencilBuffer:!1,storeMultisampledDepthBuffer:!1,storeMultisampledStencilBuffer:!1,colorSpace:$e.workingColorSpace})}let he=w.state.transmissionRenderTarget[k.id],xe=k.viewport||te;he.setSize(xe.z*I.transmissionResolutionScale,xe.w*I.transmissionResolutionScale);let ue=I.getRenderTarget(),ye=I.getActiveCubeFace(),we=I.getActiveMipmapLevel();I.setRenderTarget(he),I.getClearColor($),ge=I.getClearAlpha(),ge<1&&I.setClearColor(16777215,.5),I.clear(),Jn&&C.render(W);let Ve=I.toneMapping;I.toneMapping=Di;let Je=k.viewport;if(k.viewport!==void 0&&(k.viewport=void 0),w.setupLightsView(k),Vt===!0&&q.setGlobalState(I.clippingPlanes,k),yl(S,W,k),Be.updateMultisampleRenderTarget(he),Be.updateRenderTargetMipmap(he),_t.has("WEBGL_multisampled_render_to_texture")===!1){let Me=!1;for(let qe=0,Dt=L.length;qe<Dt;qe++){let mt=L[qe],{object:ft,geometry:dn,material:Ee,group:Sn}=mt;if(Ee.side===Fi&&ft.layers.test(k.layers)){let ot=Ee.side;Ee.side=In,Ee.needsUpdate=!0,hg(ft,W,k,dn,Ee,Sn),Ee.side=ot,Ee.needsUpdate=!0,Me=!0}}Me===!0&&(Be.updateMultisampleRenderTarget(he),Be.updateRenderTargetMipmap(he))}I.setRenderTarget(ue,ye,we),I.setClearColor($,ge),Je!==void 0&&(k.viewport=Je),I.toneMapping=Ve}function yl(S,L,W){let k=L.isScene===!0?L.overrideMaterial:null;for(let V=0,he=S.length;V<he;V++){let xe=S[V],{object:ue,geometry:ye,group:we}=xe,Ve=xe.material;Ve.allowOverride===!0&&k!==null&&(Ve=k),ue.layers.test(W.layers)&&hg(ue,L,W,ye,Ve,we)}}function hg(S,L,W,k,V,he){B!==null&&V.isNodeMaterial&&B.setObject(S,V),S.onBeforeRender(I,L,W,k,V,he),S.modelViewMatrix.multiplyMatrices(W.matrixWorldInverse,S.matrixWorld),S.normalMatrix.getNormalMatrix(S.modelViewMatrix),V.onBeforeRender(I,L,W,k,S,he),V.transparent===!0&&V.side===Fi&&V.forceSinglePass===!1?(V.side=In,V.needsUpdate=!0,I.renderBufferDirect(W,L,k,V,S,he),V.side=Br,V.needsUpdate=!0,I.renderBufferDirect(W,L,k,V,S,he),V.side=Fi):I.renderBufferDirect(W,L,k,V,S,he),S.onAfterRender(I,L,W,k,V,he)}function fg(S){let L=0;for(let W of S)W.texture!==null&&L++;return L}function Oo(S,L,W){L.isScene!==!0&&(L=Kn);let k=Ce.get(S),V=w.state.lights,he=w.state.shadowsArray,xe=V.state.version,ue=j.getParameters(S,V.state,he,L,W,w.state.lightProbeGridArray),ye=j.getProgramCacheKey(ue),we=k.programs;k.environment=S.isMeshStandardMaterial||S.isMeshLambertMaterial||S.isMeshPhongMaterial?L.environment:null,k.fog=L.fog;let Ve=S.isMeshStandardMaterial||S.isMeshLambertMaterial&&!S.envMap||S.isMeshPhongMaterial&&!S.envMap;k.envMap=T.get(S.envMap||k.environment,Ve),k.envMapRotation=k.environment!==null&&S.envMap===null?L.environmentRotation:S.envMapRotation,we===void 0&&(S.addEventListener("dispose",ct),we=new Map,k.programs=we,k.programVariants=new Map);let Je=we.get(ye);if(Je!==void 0){if(k.currentProgram===Je&&k.lightsStateVersion===xe)return mg(S,ue),Je}else ue.uniforms=j.getUniforms(S),B!==null&&S.isNodeMaterial&&B.build(S,W,ue),S.onBeforeCompile(ue,I),Je=j.acquireProgram(ue,ye),we.set(ye,Je),k.uniforms=ue.uniforms;let Me=k.uniforms;return(!S.isShaderMaterial&&!S.isRawShaderMaterial||S.clipping===!0)&&(Me.clippingPlanes=q.uniform),mg(S,ue),k.needsLights=ZS(S),k.lightsStateVersion=xe,k.needsLights&&(Me.ambientLightColor.value=V.state.ambient,Me.lightProbe.value=V.state.probe,Me.sunLights.value=V.state.sun,Me.sunLightShadows.value=V.state.sunShadow,Me.directionalLights.value=V.state.directional,Me.directionalLightShadows.value=V.state.directionalShadow,Me.spotLights.value=V.state.spot,Me.spotLightShadows.value=V.state.spotShadow,Me.rectAreaLights.value=V.state.rectArea,Me.ltc_1.value=V.state.rectAreaLTC1,Me.ltc_2.value=V.state.rectAreaLTC2,Me.pointLights.value=V.state.point,Me.pointLightShadows.value=V.state.pointShadow,Me.hemisphereLights.value=V.state.hemi,Me.sunShadowMatrix.value=V.state.sunShadowMatrix,Me.sunShadowCascade.value=V.state.sunShadowCascade,Me.directionalShadowMatrix.value=V.state.directionalShadowMatrix,Me.spotLightMatrix.value=V.state.spotLightMatrix,Me.spotLightMap.value=V.state.spotLightMap,Me.pointShadowMatrix.value=V.state.pointShadowMatrix),k.numLightProbeGrids=fg(w.state.lightProbeGridArray),k.currentProgram=Je,k.uniformsList=null,Je}function HS(S,L,W,k,V){let he=Ce.get(S),xe=he.currentProgram.id+","+k+","+V,ue=he.programVariants.get(xe);return ue===void 0?(ue=Oo(S,L,W),he.programVariants.set(xe,ue)):(he.currentProgram=ue,he.uniformsList=null,he.outputColorSpace=k,he.toneMapping=V),ue}function pg(S){if(S.uniformsList===null){let L=S.currentProgram.getUniforms();S.uniformsList=Lo.seqWithValue(L.seq,S.uniforms)}return S.uniformsList}function mg(S,L){let W=Ce.get(S);W.outputColorSpace=L.outputColorSpace,W.batching=L.batching,W.batchingColor=L.batchingColor,W.instancing=L.instancing,W.instancingColor=L.instancingColor,W.instancingMorph=L.instancingMorph,W.skinning=L.skinning,W.morphTargets=L.morphTargets,W.morphNormals=L.morphNormals,W.morphColors=L.morphColors,W.morphTargetsCount=L.morphTargetsCount,W.numClippingPlanes=L.numClippingPlanes,W.numIntersection=L.numClipIntersection,W.vertexAlphas=L.vertexAlphas,W.vertexTangents=L.vertexTangents,W.toneMapping=L.toneMapping}function XS(S,L,W,k,V){L.isScene!==!0&&(L=Kn),Be.resetTextureUnits();let he=L.fog,xe=k.isMeshStandardMaterial||k.isMeshLambertMaterial||k.isMeshPhongMaterial?L.environment:null,ue=ie===null?I.outputColorSpace:ie.isXRRenderTarget===!0?ie.texture.colorSpace:$e.workingColorSpace,ye=k.isMeshStandardMaterial||k.isMeshLambertMaterial&&!k.envMap||k.isMeshPhongMaterial&&!k.envMap,we=T.get(k.envMap||xe,ye),Ve=k.vertexColors===!0&&!!W.attributes.color&&W.attributes.color.itemSize===4,Je=!!W.attributes.tangent&&(!!k.normalMap||k.anisotropy>0),Me=!!W.morphAttributes.position,qe=!!W.morphAttributes.normal,Dt=!!W.morphAttributes.color,mt=Di;k.toneMapped&&(ie===null||ie.isXRRenderTarget===!0)&&(mt=I.toneMapping);let ft=W.morphAttributes.position||W.morphAttributes.normal||W.morphAttributes.color,dn=ft!==void 0?ft.length:0,Ee=Ce.get(k),Sn=w.state.lights;if(Vt===!0&&(Cn===!0||S!==ee)){let Et=S===ee&&k.id===Z;q.setState(k,S,Et)}let ot=!1,Wr=!1;k.version===Ee.__version?Ee.needsLights&&Ee.lightsStateVersion!==Sn.state.version||V.isBatchedMesh&&Ee.batching===!1||!V.isBatchedMesh&&Ee.batching===!0||V.isBatchedMesh&&Ee.batchingColor===!0&&V._colorsTexture===null||V.isBatchedMesh&&Ee.batchingColor===!1&&V._colorsTexture!==null||V.isInstancedMesh&&Ee.instancing===!1||!V.isInstancedMesh&&Ee.instancing===!0||V.isSkinnedMesh&&Ee.skinning===!1||!V.isSkinnedMesh&&Ee.skinning===!0||V.isInstancedMesh&&Ee.instancingColor===!0&&V.instanceColor===null||V.isInstancedMesh&&Ee.instancingColor===!1&&V.instanceColor!==null||V.isInstancedMesh&&Ee.instancingMorph===!0&&V.morphTexture===null||V.isInstancedMesh&&Ee.instancingMorph===!1&&V.morphTexture!==null||Ee.envMap!==we||k.fog===!0&&Ee.fog!==he||Ee.numClippingPlanes!==void 0&&(Ee.numClippingPlanes!==q.numPlanes||Ee.numIntersection!==q.numIntersection)||Ee.vertexAlphas!==Ve||Ee.vertexTangents!==Je||Ee.morphTargets!==Me||Ee.morphNormals!==qe||Ee.morphColors!==Dt||Ee.morphTargetsCount!==dn||Ee.numLightProbeGrids!==fg(w.state.lightProbeGridArray)?ot=!0:(Ee.outputColorSpace!==ue||Ee.toneMapping!==mt)&&(Wr=!0):(ot=!0,Ee.__version=k.version);let hn=Ee.currentProgram;(ot===!0||Wr===!0)&&(hn=Wr===!0?HS(k,L,V,ue,mt):Oo(k,L,V),B&&k.isNodeMaterial&&B.onUpdateProgram(k,hn,Ee));let _l=!1,dr=!1,Hr=!1,st=hn.getUniforms(),rn=Ee.uniforms;if(fe.useProgram(hn.program)&&(_l=!0,dr=!0,Hr=!0),k.id!==Z&&(Z=k.id,dr=!0),_l||ee!==S){fe.buffers.depth.getReversed()&&S.reversedDepth!==!0&&(S._reversedDepth=!0,S.updateProjectionMatrix()),st.setValue(U,"projectionMatrix",S.projectionMatrix),st.setValue(U,"viewMatrix",S.matrixWorldInverse);let Jt=st.map.cameraPosition;Jt!==void 0&&Jt.setValue(U,bi.setFromMatrixPosition(S.matrixWorld)),xt.logarithmicDepthBuffer&&st.setValue(U,"logDepthBufFC",2/(Math.log(S.far+1)/Math.LN2)),(k.isMeshPhongMaterial||k.isMeshToonMaterial||k.isMeshLambertMaterial||k.isMeshBasicMaterial||k.isMeshStandardMaterial||k.isShaderMaterial)&&st.setValue(U,"isOrthographic",S.isOrthographicCamera===!0),ee!==S&&(ee=S,dr=!0,Hr=!0)}if(Ee.needsLights&&(Sn.state.sunShadowMap.length>0&&st.setValue(U,"sunShadowMap",Sn.state.sunShadowMap,Be),Sn.state.directionalShadowMap.length>0&&st.setValue(U,"directionalShadowMap",Sn.state.directionalShadowMap,Be),Sn.state.spotShadowMap.length>0&&st.setValue(U,"spotShadowMap",Sn.state.spotShadowMap,Be),Sn.state.pointShadowMap.length>0&&st.setValue(U,"pointShadowMap",Sn.state.pointShadowMap,Be)),V.isSkinnedMesh){st.setOptional(U,V,"bindMatrix"),st.setOptional(U,V,"bindMatrixInverse");let Et=V.skeleton;Et&&(Et.boneTexture===null&&Et.computeBoneTexture(),st.setValue(U,"boneTexture",Et.boneTexture,Be))}V.isBatchedMesh&&(st.setOptional(U,V,"batchingTexture"),st.setValue(U,"batchingTexture",V._matricesTexture,Be),st.setOptional(U,V,"batchingIdTexture"),st.setValue(U,"batchingIdTexture",V._indirectTexture,Be),st.setOptional(U,V,"batchingColorTexture"),V._colorsTexture!==null&&st.setValue(U,"batchingColorTexture",V._colorsTexture,Be));let si=W.morphAttributes;if((si.position!==void 0||si.normal!==void 0||si.color!==void 0)&&Q.update(V,W,hn),(dr||Ee.receiveShadow!==V.receiveShadow)&&(Ee.receiveShadow=V.receiveShadow,st.setValue(U,"receiveShadow",V.receiveShadow)),(k.isMeshStandardMaterial||k.isMeshLambertMaterial||k.isMeshPhongMaterial)&&k.envMap===null&&L.environment!==null&&(rn.envMapIntensity.value=L.environmentIntensity),rn.dfgLUT!==void 0&&(rn.dfgLUT.value=QN()),dr){if(st.setValue(U,"toneMappingExposure",I.toneMappingExposure),Ee.needsLights&&YS(rn,Hr),he&&k.fog===!0&&oe.refreshFogUniforms(rn,he),oe.refreshMaterialUniforms(rn,k,ve,Ie,w.state.transmissionRenderTarget[S.id]),Ee.needsLights&&Ee.numLightProbeGrids>0){let Et=M,Jt=0;for(let ki of w.state.lightProbeGridArray)ki.texture!==null&&(Et.textures[Jt]=ki.texture,Et.min[Jt]=ki.boundingBox.min,Et.max[Jt]=ki.boundingBox.max,Et.resolution[Jt]=ki.resolution,Jt++);for(let ki in Et)Et[ki].length=Jt;rn.probesSH.value=Et.textures,rn.probesMin.value=Et.min,rn.probesMax.value=Et.max,rn.probesResolution.value=Et.resolution}Lo.upload(U,pg(Ee),rn,Be)}if(k.isShaderMaterial&&k.uniformsNeedUpdate===!0&&(Lo.upload(U,pg(Ee),rn,Be),k.uniformsNeedUpdate=!1),k.isSpriteMaterial&&st.setValue(U,"center",V.center),st.setValue(U,"modelViewMatrix",V.modelViewMatrix),st.setValue(U,"normalMatrix",V.normalMatrix),st.setValue(U,"modelMatrix",V.matrixWorld),k.uniformsGroups!==void 0){let Et=k.uniformsGroups;for(let Jt=0,ki=Et.length;Jt<ki;Jt++){let vg=Et[Jt];Te.update(vg,hn),Te.bind(vg,hn)}}return hn}function YS(S,L){S.ambientLightColor.needsUpdate=L,S.lightProbe.needsUpdate=L,S.sunLights.needsUpdate=L,S.sunLightShadows.needsUpdate=L,S.directionalLights.needsUpdate=L,S.directionalLightShadows.needsUpdate=L,S.pointLights.needsUpdate=L,S.pointLightShadows.needsUpdate=L,S.spotLights.needsUpdate=L,S.spotLightShadows.needsUpdate=L,S.rectAreaLights.needsUpdate=L,S.hemisphereLights.needsUpdate=L}function ZS(S){return S.isMeshLambertMaterial||S.isMeshToonMaterial||S.isMeshPhongMaterial||S.isMeshStandardMaterial||S.isShadowMaterial||S.isShaderMaterial&&S.lights===!0}this.getActiveCubeFace=function(){return K},this.getActiveMipmapLevel=function(){return H},this.getRenderTarget=function(){return ie},this.setRenderTargetTextures=function(S,L,W){let k=Ce.get(S);k.__autoAllocateDepthBuffer=S.resolveDepthBuffer===!1,k.__autoAllocateDepthBuffer===!1&&(k.__useRenderToTexture=!1),Ce.get(S.texture).__webglTexture=L,Ce.get(S.depthTexture).__webglTexture=k.__autoAllocateDepthBuffer?void 0:W,k.__hasExternalTextures=!0},this.setRenderTargetFramebuffer=function(S,L){let W=Ce.get(S);W.__webglFramebuffer=L,W.__useDefaultFramebuffer=L===void 0},this.setRenderTarget=function(S,L=0,W=0){ie=S,K=L,H=W;let k=null,V=!1,he=!1;if(S){let ue=Ce.get(S);if(ue.__useDefaultFramebuffer!==void 0){fe.bindFramebuffer(U.FRAMEBUFFER,ue.__webglFramebuffer),te.copy(S.viewport),Ae.copy(S.scissor),Ge=S.scissorTest,fe.viewport(te),fe.scissor(Ae),fe.setScissorTest(Ge),Z=-1;return}else if(ue.__webglFramebuffer===void 0)Be.setupRenderTarget(S);else if(ue.__hasExternalTextures)Be.rebindTextures(S,Ce.get(S.texture).__webglTexture,Ce.get(S.depthTexture).__webglTexture);else if(S.depthBuffer){let Ve=S.depthTexture;if(ue.__boundDepthTexture!==Ve){if(Ve!==null&&Ce.has(Ve)&&(S.width!==Ve.image.width||S.height!==Ve.image.height))throw new Error("THREE.WebGLRenderer: Attached DepthTexture is initialized to the incorrect size.");Be.setupDepthRenderbuffer(S)}}let ye=S.texture;(ye.isData3DTexture||ye.isDataArrayTexture||ye.isCompressedArrayTexture)&&(he=!0);let we=Ce.get(S).__webglFramebuffer;S.isWebGLCubeRenderTarget?(Array.isArray(we[L])?k=we[L][W]:k=we[L],V=!0):S.samples>0&&Be.useMultisampledRTT(S)===!1?k=Ce.get(S).__webglMultisampledFramebuffer:Array.isArray(we)?k=we[W]:k=we,te.copy(S.viewport),Ae.copy(S.scissor),Ge=S.scissorTest}else te.copy(Ne).multiplyScalar(ve).floor(),Ae.copy(lt).multiplyScalar(ve).floor(),Ge=ht;if(W!==0&&(k=z),fe.bindFramebuffer(U.FRAMEBUFFER,k)&&fe.drawBuffers(S,k),fe.viewport(te),fe.scissor(Ae),fe.setScissorTest(Ge),V){let ue=Ce.get(S.texture);U.framebufferTexture2D(U.FRAMEBUFFER,U.COLOR_ATTACHMENT0,U.TEXTURE_CUBE_MAP_POSITIVE_X+L,ue.__webglTexture,W)}else if(he){let ue=L;for(let ye=0;ye<S.textures.length;ye++){let we=Ce.get(S.textures[ye]);U.framebufferTextureLayer(U.FRAMEBUFFER,U.COLOR_ATTACHMENT0+ye,we.__webglTexture,W,ue)}}else if(S!==null&&W!==0){let ue=Ce.get(S.texture);U.framebufferTexture2D(U.FRAMEBUFFER,U.COLOR_ATTACHMENT0,U.TEXTURE_2D,ue.__webglTexture,W)}Z=-1};function gg(S){let L=Ce.get(S);return(L.__readFormat!==S.format||L.__readType!==S.type)&&(L.__readFormat=S.format,L.__readType=S.type,L.__formatReadable=xt.textureFormatReadable(S.format),L.__typeReadable=xt.textureTypeReadable(S.type)),L}this.readRenderTargetPixels=function(S,L,W,k,V,he,xe,ue=0){if(!(S&&S.isWebGLRenderTarget)){Fe("WebGLRenderer.readRenderTargetPixels: renderTarget is not THREE.WebGLRenderTarget.");return}let ye=Ce.get(S).__webglFramebuffer;if(S.isWebGLCubeRenderTarget&&xe!==void 0&&(ye=ye[xe],Array.isArray(ye)&&(ye=ye[0])),ye){fe.bindFramebuffer(U.FRAMEBUFFER,ye);try{let we=S.textures[ue],Ve=we.format,Je=we.type;S.textures.length>1&&U.readBuffer(U.COLOR_ATTACHMENT0+ue);let Me=gg(we);if(Me.__formatReadable===!1){Fe("WebGLRenderer.readRenderTargetPixels: renderTarget is not in RGBA or implementation defined format.");return}if(Me.__typeReadable===!1){Fe("WebGLRenderer.readRenderTargetPixels: renderTarget is not in UnsignedByteType or implementation defined type.");return}L>=0&&L<=S.width-k&&W>=0&&W<=S.height-V&&U.readPixels(L,W,k,V,se.convert(Ve),se.convert(Je),he)}finally{let we=ie!==null?Ce.get(ie).__webglFramebuffer:null;fe.bindFramebuffer(U.FRAMEBUFFER,we)}}},this.readRenderTargetPixelsAsync=async function(S,L,W,k,V,he,xe,ue=0){if(!(S&&S.isWebGLRenderTarget))throw new Error("THREE.WebGLRenderer.readRenderTargetPixels: renderTarget is not THREE.WebGLRenderTarget.");let ye=Ce.get(S).__webglFramebuffer;if(S.isWebGLCubeRenderTarget&&xe!==void 0&&(ye=ye[xe],Array.isArray(ye)&&(ye=ye[0])),ye)if(L>=0&&L<=S.width-k&&W>=0&&W<=S.height-V){fe.bindFramebuffer(U.FRAMEBUFFER,ye);let we=S.textures[ue],Ve=we.format,Je=we.type;S.textures.length>1&&U.readBuffer(U.COLOR_ATTACHMENT0+ue);let Me=gg(we);if(Me.__formatReadable===!1)throw new Error("THREE.WebGLRenderer.readRenderTargetPixelsAsync: renderTarget is not in RGBA or implementation defined format.");if(Me.__typeReadable===!1)throw new Error("THREE.WebGLRenderer.readRenderTargetPixelsAsync: renderTarget is not in UnsignedByteType or implementation defined type.");let qe=U.createBuffer();U.bindBuffer(U.PIXEL_PACK_BUFFER,qe),U.bufferData(U.PIXEL_PACK_BUFFER,he.byteLength,U.STREAM_READ),U.readPixels(L,W,k,V,se.convert(Ve),se.convert(Je),0),U.bindBuffer(U.PIXEL_PACK_BUFFER,null);let Dt=ie!==null?Ce.get(ie).__webglFramebuffer:null;fe.bindFramebuffer(U.FRAMEBUFFER,Dt);let mt=U.fenceSync(U.SYNC_GPU_COMMANDS_COMPLETE,0);return U.flush(),await db(U,mt,4),U.bindBuffer(U.PIXEL_PACK_BUFFER,qe),U.getBufferSubData(U.PIXEL_PACK_BUFFER,0,he),U.bindBuffer(U.PIXEL_PACK_BUFFER,null),U.deleteBuffer(qe),U.deleteSync(mt),he}else throw new Error("THREE.WebGLRenderer.readRenderTargetPixelsAsync: requested read bounds are out of range.")},this.copyFramebufferToTexture=function(S,L=null,W=0){let k=Math.pow(2,-W),V=Math.floor(S.image.width*k),he=Math.floor(S.image.height*k),xe=L!==null?L.x:0,ue=L!==null?L.y:0;Be.setTexture2D(S,0),U.copyTexSubImage2D(U.TEXTURE_2D,W,0,0,xe,ue,V,he),fe.unbindTexture()},this.copyTextureToTexture=function(S,L,W=null,k=null,V=0,he=0){let xe,ue,ye,we,Ve,Je,Me,qe,Dt,mt=S.isCompressedTexture?S.mipmaps[he]:S.image;if(W!==null)xe=W.max.x-W.min.x,ue=W.max.y-W.min.y,ye=W.isBox3?W.max.z-W.min.z:1,we=W.min.x,Ve=W.min.y,Je=W.isBox3?W.min.z:0;else{let st=Math.pow(2,-V);xe=Math.floor(mt.width*st),ue=Math.floor(mt.height*st),S.isDataArrayTexture?ye=mt.depth:S.isData3DTexture?ye=Math.floor(mt.depth*st):ye=1,we=0,Ve=0,Je=0}k!==null?(Me=k.x,qe=k.y,Dt=k.z):(Me=0,qe=0,Dt=0);let ft=se.convert(L.format),dn=se.convert(L.type),Ee;L.isData3DTexture?(Be.setTexture3D(L,0),Ee=U.TEXTURE_3D):L.isDataArrayTexture||L.isCompressedArrayTexture?(Be.setTexture2DArray(L,0),Ee=U.TEXTURE_2D_ARRAY):(Be.setTexture2D(L,0),Ee=U.TEXTURE_2D),fe.activeTexture(U.TEXTURE0),fe.pixelStorei(U.UNPACK_FLIP_Y_WEBGL,L.flipY),fe.pixelStorei(U.UNPACK_PREMULTIPLY_ALPHA_WEBGL,L.premultiplyAlpha),fe.pixelStorei(U.UNPACK_ALIGNMENT,L.unpackAlignment);let Sn=fe.getParameter(U.UNPACK_ROW_LENGTH),ot=fe.getParameter(U.UNPACK_IMAGE_HEIGHT),Wr=fe.getParameter(U.UNPACK_SKIP_PIXELS),hn=fe.getParameter(U.UNPACK_SKIP_ROWS),_l=fe.getParameter(U.UNPACK_SKIP_IMAGES);fe.pixelStorei(U.UNPACK_ROW_LENGTH,mt.width),fe.pixelStorei(U.UNPACK_IMAGE_HEIGHT,mt.height),fe.pixelStorei(U.UNPACK_SKIP_PIXELS,we),fe.pixelStorei(U.UNPACK_SKIP_ROWS,Ve),fe.pixelStorei(U.UNPACK_SKIP_IMAGES,Je);let dr=S.isDataArrayTexture||S.isData3DTexture,Hr=L.isDataArrayTexture||L.isData3DTexture;if(S.isDepthTexture){let st=Ce.get(S),rn=Ce.get(L),si=Ce.get(st.__renderTarget),Et=Ce.get(rn.__renderTarget);fe.bindFramebuffer(U.READ_FRAMEBUFFER,si.__webglFramebuffer),fe.bindFramebuffer(U.DRAW_FRAMEBUFFER,Et.__webglFramebuffer);for(let Jt=0;Jt<ye;Jt++)dr&&(U.framebufferTextureLayer(U.READ_FRAMEBUFFER,U.COLOR_ATTACHMENT0,Ce.get(S).__webglTexture,V,Je+Jt),U.framebufferTextureLayer(U.DRAW_FRAMEBUFFER,U.COLOR_ATTACHMENT0,Ce.get(L).__webglTexture,he,Dt+Jt)),U.blitFramebuffer(we,Ve,we+xe,Ve+ue,Me,qe,Me+xe,qe+ue,U.DEPTH_BUFFER_BIT,U.NEAREST);fe.bindFramebuffer(U.READ_FRAMEBUFFER,null),fe.bindFramebuffer(U.DRAW_FRAMEBUFFER,null)}else if(V!==0||S.isRenderTargetTexture||Ce.has(S)){let st=Ce.get(S),rn=Ce.get(L);fe.bindFramebuffer(U.READ_FRAMEBUFFER,N),fe.bindFramebuffer(U.DRAW_FRAMEBUFFER,X);for(let si=0;si<ye;si++)dr?U.framebufferTextureLayer(U.READ_FRAMEBUFFER,U.COLOR_ATTACHMENT0,st.__webglTexture,V,Je+si):U.framebufferTexture2D(U.READ_FRAMEBUFFER,U.COLOR_ATTACHMENT0,U.TEXTURE_2D,st.__webglTexture,V),Hr?U.framebufferTextureLayer(U.DRAW_FRAMEBUFFER,U.COLOR_ATTACHMENT0,rn.__webglTexture,he,Dt+si):U.framebufferTexture2D(U.DRAW_FRAMEBUFFER,U.COLOR_ATTACHMENT0,U.TEXTURE_2D,rn.__webglTexture,he),V!==0?U.blitFramebuffer(we,Ve,we+xe,Ve+ue,Me,qe,Me+xe,qe+ue,U.COLOR_BUFFER_BIT,U.NEAREST):Hr?U.copyTexSubImage3D(Ee,he,Me,qe,Dt+si,we,Ve,xe,ue):U.copyTexSubImage2D(Ee,he,Me,qe,we,Ve,xe,ue);fe.bindFramebuffer(U.READ_FRAMEBUFFER,null),fe.bindFramebuffer(U.DRAW_FRAMEBUFFER,null)}else Hr?S.isDataTexture||S.isData3DTexture?U.texSubImage3D(Ee,he,Me,qe,Dt,xe,ue,ye,ft,dn,mt.data):L.isCompressedArrayTexture?U.compressedTexSubImage3D(Ee,he,Me,qe,Dt,xe,ue,ye,ft,mt.data):U.texSubImage3D(Ee,he,Me,qe,Dt,xe,ue,ye,ft,dn,mt):S.isDataTexture?U.texSubImage2D(U.TEXTURE_2D,he,Me,qe,xe,ue,ft,dn,mt.data):S.isCompressedTexture?U.compressedTexSubImage2D(U.TEXTURE_2D,he,Me,qe,mt.width,mt.height,ft,mt.data):U.texSubImage2D(U.TEXTURE_2D,he,Me,qe,xe,ue,ft,dn,mt);fe.pixelStorei(U.UNPACK_ROW_LENGTH,Sn),fe.pixelStorei(U.UNPACK_IMAGE_HEIGHT,ot),fe.pixelStorei(U.UNPACK_SKIP_PIXELS,Wr),fe.pixelStorei(U.UNPACK_SKIP_ROWS,hn),fe.pixelStorei(U.UNPACK_SKIP_IMAGES,_l),he===0&&L.generateMipmaps===!0&&L.mipmapsAutoUpdate===!0&&U.generateMipmap(Ee),fe.unbindTexture()},this.initRenderTarget=function(S){Ce.get(S).__webglFramebuffer===void 0&&Be.setupRenderTarget(S)},this.initTexture=function(S){S.isCubeTexture?Be.setTextureCube(S,0):S.isData3DTexture?Be.setTexture3D(S,0):S.isDataArrayTexture||S.isCompressedArrayTexture?Be.setTexture2DArray(S,0):Be.setTexture2D(S,0),fe.unbindTexture()},this.resetState=function(){K=0,H=0,ie=null,fe.reset(),ae.reset()},typeof __THREE_DEVTOOLS__<"u"&&__THREE_DEVTOOLS__.dispatchEvent(new CustomEvent("observe",{detail:this}))}get coordinateSystem(){return ii}get outputColorSpace(){return this._outputColorSpace}set outputColorSpace(e){this._outputColorSpace=e;let t=this.getContext();t.drawingBufferColorSpace=$e._getDrawingBufferColorSpace(e),t.unpackColorSpace=$e._getUnpackColorSpace()}};function $b(n,e=!1){let t=n[0].index!==null,i=new Set(Object.keys(n[0].attributes)),r=new Set(Object.keys(n[0].morphAttributes)),s={},o={},a=n[0].morphTargetsRelative,l=new Un;l.morphTargetsRelative=a;let c=0;for(let u=0;u<n.length;++u){let f=n[u],h=0,d=0;if(t!==(f.index!==null))return console.error("THREE.BufferGeometryUtils: .mergeGeometries() failed with geometry at index "+u+". All geometries must have compatible attributes; make sure index attribute exists among all geometries, or in none of them."),null;for(let p in f.attributes){if(!i.has(p))return console.error("THREE.BufferGeometryUtils: .mergeGeometries() failed with geometry at index "+u+'. All geometries must have compatible attributes; make sure "'+p+'" attribute exists among all geometries, or in none of them.'),null;s[p]===void 0&&(s[p]=[]),s[p].push(f.attributes[p]),h++}if(h!==i.size)return console.error("THREE.BufferGeometryUtils: .mergeGeometries() failed with geometry at index "+u+". Make sure all geometries have the same number of attributes."),null;if(a!==f.morphTargetsRelative)return console.error("THREE.BufferGeometryUtils: .mergeGeometries() failed with geometry at index "+u+". .morphTargetsRelative must be consistent throughout all geometries."),null;for(let p in f.morphAttributes){if(!r.has(p))return console.error("THREE.BufferGeometryUtils: .mergeGeometries() failed with geometry at index "+u+".  .morphAttributes must be consistent throughout all geometries."),null;if(f.morphAttributes[p].length!==n[0].morphAttributes[p].length)return console.error("THREE.BufferGeometryUtils: .mergeGeometries() failed with geometry at index "+u+'. All geometries must have the same number of morph targets for the "'+p+'" morph attribute.'),null;o[p]===void 0&&(o[p]=[]),o[p].push(f.morphAttributes[p]),d++}if(d!==r.size)return console.error("THREE.BufferGeometryUtils: .mergeGeometries() failed with geometry at index "+u+". Make sure all geometries have the same number of morph attributes."),null;if(e){let p;if(t)p=f.index.count;else if(f.attributes.position!==void 0)p=f.attributes.position.count;else return console.error("THREE.BufferGeometryUtils: .mergeGeometries() failed with geometry at index "+u+". The geometry must have either an index or a position attribute"),null;l.addGroup(c,p,u),c+=p}}if(t){let u=0,f=[];for(let h=0;h<n.length;++h){let d=n[h].index;for(let p=0;p<d.count;++p)f.push(d.getX(p)+u);u+=n[h].attributes.position.count}l.setIndex(f)}for(let u in s){let f=qb(s[u]);if(!f)return console.error("THREE.BufferGeometryUtils: .mergeGeometries() failed while trying to merge the "+u+" attribute."),null;l.setAttribute(u,f)}for(let u in o){let f=o[u][0].length;if(f!==0){l.morphAttributes=l.morphAttributes||{},l.morphAttributes[u]=[];for(let h=0;h<f;++h){let d=[];for(let _=0;_<o[u].length;++_)d.push(o[u][_][h]);let p=qb(d);if(!p)return console.error("THREE.BufferGeometryUtils: .mergeGeometries() failed while trying to merge the "+u+" morphAttribute."),null;l.morphAttributes[u].push(p)}}}return l}function qb(n){let e,t,i,r=-1,s=0;for(let c=0;c<n.length;++c){let u=n[c];if(e===void 0&&(e=u.array.constructor),e!==u.array.constructor)return console.error("THREE.BufferGeometryUtils: .mergeAttributes() failed. BufferAttribute.array must be of consistent array types across matching attributes."),null;if(t===void 0&&(t=u.itemSize),t!==u.itemSize)return console.error("THREE.BufferGeometryUtils: .mergeAttributes() failed. BufferAttribute.itemSize must be consistent across matching attributes."),null;if(i===void 0&&(i=u.normalized),i!==u.normalized)return console.error("THREE.BufferGeometryUtils: .mergeAttributes() failed. BufferAttribute.normalized must be consistent across matching attributes."),null;if(r===-1&&(r=u.gpuType),r!==u.gpuType)return console.error("THREE.BufferGeometryUtils: .mergeAttributes() failed. BufferAttribute.gpuType must be consistent across matching attributes."),null;s+=u.count*t}let o=new e(s),a=new cn(o,t,i),l=0;for(let c=0;c<n.length;++c){let u=n[c];if(u.isInterleavedBufferAttribute){let f=l/t;for(let h=0,d=u.count;h<d;h++)for(let p=0;p<t;p++){let _=u.getComponent(h,p);a.setComponent(h+f,p,_)}}else o.set(u.array,l);l+=u.count*t}return r!==void 0&&(a.gpuType=r),a}var Qb=2,[jN,Zm,Km,jb,e2]=["#1c1d20","#70757d","#e4e6e9","#1d2735","#b9a57c"],ml=[-1,1],Do=(n,e,t)=>new Lr(n,e,t),Oi=(n,e,t,i=8)=>new ms(n,e,t,i).rotateX(Math.PI/2),eS=n=>new Za(n,n/2.5,12).rotateX(-Math.PI/2).rotateY(-.6);function uh(n){return $b(n.flatMap(([e,...t])=>t.map(i=>{let r=new ke(e).toArray(),s=Float32Array.from({length:3*i.getAttribute("position").count},(o,a)=>r[a%3]??0);return i.setAttribute("color",new cn(s,3))})))}var tS=()=>uh([["#ffffff",Do(1.6,.95,.42).translate(0,0,.68),Do(.26,.5,.22).translate(.58,0,1.6)]]);function nS(){let n=(t,i)=>ml.flatMap(r=>[-.72,0,.72].map(s=>new ms(t,t,i,10).translate(s,.7*r,.28))),e=ml.flatMap(t=>ml.map(i=>Do(.8,.07,.07).rotateY(.38*i).translate(.36*i,.53*t,.46)));return uh([[jN,...n(.28,.24),...ml.map(t=>Do(.04,.12,.12).translate(.72,.13*t,1.6))],[Zm,...n(.12,.27),...e,Oi(.03,.03,.35,5).translate(-.62,.25,1.05)],[Km,Oi(.05,.06,.65,6).translate(.56,0,1.2),eS(.24).translate(-.64,.25,1.27)],[jb,Do(.62,.62,.04).translate(-.02,0,.91)]])}function iS(){let n=t=>[1,3,5,7].map(i=>t().rotateZ(i*Math.PI/4)),e=(t,i,r)=>ml.flatMap(s=>[.86,1.3].map(o=>Do(i,t,.02).translate(o*s,0,r)));return uh([[e2,Oi(.6,.6,.38).translate(0,0,.6)],[Km,Oi(.26,.5,.5).translate(0,0,1.04),eS(.22).translate(0,0,1.55),...e(.6,.43,.78)],[jb,...e(.55,.38,.8)],[Zm,Oi(.14,.26,.22).translate(0,0,.3),Oi(.02,.02,.3).translate(0,0,1.4),...n(()=>Oi(.035,.035,.8).rotateY(-.65).translate(.77,0,.32)),...n(()=>Oi(.1,.14,.06).translate(1,0,.02))]])}var rS=()=>uh([[Km,Oi(.035,.13,.95,4).translate(0,0,.475),new Ja(.06,8,6).translate(0,0,.97)],[Zm,Oi(.22,.26,.14,8)]]);function sS(){let n=new Ka(1,1),e=n.getAttribute("position");for(let t=0;t<e.count;t++){let[i,r,s]=[e.getX(t),e.getY(t),e.getZ(t)],o=.78+.3*wa(Math.round(20*i+300*s),Math.round(20*r));e.setXYZ(t,i*o,r*o,s*o*.75)}return n}var oS={flat:new ke("#9a8571"),steep:new ke("#6f5f53")},Jm=96,t2=12,kr=256,qm=n=>1.1*n.radiusM,aS=n=>new mi().add(n2(n),r2(n));function lS(n){let e=new gi({vertexColors:!0,flatShading:!0});return n.destinations.map(t=>{let i=new xn(t.number===0?iS():rS(),e);return i.position.set(t.xM,t.yM,n.heightAt(t.xM,t.yM)),i.scale.setScalar(t.number===0?.45*t.radiusM:qm(t)),Object.assign(i,{castShadow:!0})})}function cS(n,e,t){let i=Jm+2*t,r=new gs(1,1,i,i),[s,o]=[r.getAttribute("position"),r.getAttribute("uv")],a=l=>{let c=(l*i-t)/Jm,u=c-ln(c,0,1);return c+400*u**3};for(let l=0;l<s.count;l++){let c=e.west+a(o.getX(l))*e.widthM,u=e.south+a(o.getY(l))*e.heightM;s.setXYZ(l,c,u,n.heightAt(c,u))}return r.computeVertexNormals(),r}function n2(n){let e=cS(n,n.bounds,t2),[t,i]=[e.getAttribute("position"),e.getAttribute("uv")],{west:r,south:s,widthM:o,heightM:a}=n.bounds,l=new cn(new Float32Array(4*t.count),4),c=new ke;for(let f=0;f<t.count;f++){let[h,d]=[t.getX(f),t.getY(f)],p=Math.hypot(...n.slopeAt(h,d,n.sizeM/Jm));c.lerpColors(oS.flat,oS.steep,ln(3*p,0,1));let m=Math.hypot(h-ln(h,r,r+o),d-ln(d,s,s+a))/n.sizeM,v=An(.55,1,Math.exp(-40*m))*Math.max(0,1-m/.9)**2;l.setXYZW(f,c.r,c.g,c.b,v),i.setXY(f,2.5*h/n.sizeM,2.5*d/n.sizeM)}e.setAttribute("color",l);let u=new xn(e,new gi({vertexColors:!0,transparent:!0,map:i2()}));return Object.assign(u,{receiveShadow:!0,renderOrder:-2})}function i2(){let n=(t,i,r)=>{let[s,o]=[t*r/kr,i*r/kr],a=(l,c)=>wa((Math.floor(s)+l)%r,(Math.floor(o)+c)%r+r);return An(An(a(0,0),a(1,0),s%1),An(a(0,1),a(1,1),s%1),o%1)},e=new Uint8Array(4*kr**2).fill(255);for(let t=0;t<kr**2;t++){let[i,r]=[t%kr,Math.floor(t/kr)],s=[8,16,32,64,128,256].reduce((o,a)=>o+n(i,r,a),0)/6;e.fill(150+105*s,4*t,4*t+3)}return Object.assign(new fs(e,kr,kr),{wrapS:hs,wrapT:hs,magFilter:un,minFilter:vi,generateMipmaps:!0,needsUpdate:!0})}function r2(n){let e=new gi({color:"#6b625b",flatShading:!0}),t=new ps(sS(),e,n.site.rocks.length),i=new tn;return n.site.rocks.forEach(({centre:r,radiusM:s},o)=>{let{xM:a=0,yM:l=0}=r??{};i.position.set(a,l,n.heightAt(a,l)+.15*s),i.rotation.z=2*Math.PI*wa(o,0),i.scale.setScalar(s),i.updateMatrix(),t.setMatrixAt(o,i.matrix)}),Object.assign(t,{castShadow:!0})}function uS(n,e,t){let i=Object.assign(new _n(e),{colorSpace:Tn,needsUpdate:!0}),r=new gi({map:i,color:"#999999",transparent:!0,polygonOffset:!0});return r.polygonOffsetFactor=r.polygonOffsetUnits=-2,Object.assign(new xn(cS(n,t,0),r),{receiveShadow:!0,renderOrder:-1})}var dS=.95,dh=class{constructor(e,t,i,r){this.viewport=e;this.ground=t;this.labels=r;this.overlay=new mu(i,t,e),this.motion=new hu(t.sizeM),this.disposers=[Nt(()=>this.motion.report(Bt.value)),...[Bt,Ln,Fn,wt].map(s=>s.subscribe(()=>this.marksChanged=!0))],this.request=requestAnimationFrame(this.onFrame)}viewport;ground;labels;overlay;motion;disposers;size;request;drawn={atMs:-1/0,viewRevision:-1,rovers:0};marksChanged=!0;placed=[];resize(e){this.size=e.width>0&&e.height>0?e:void 0,is()}dispose(){cancelAnimationFrame(this.request);for(let e of this.disposers)e();this.viewport.dispose()}onFrame=e=>{this.request=requestAnimationFrame(this.onFrame);let{size:t,viewport:i,motion:r,ground:s}=this;if(!t||X_()||e-this.drawn.atMs<i.frameGapMs)return;let o=r.advance(e)||r.poses.length!==this.drawn.rovers,a=zn.value&&r.poses.find(c=>c.rover.id===Ln.value);a&&wn(a,rt)>0&&Ai({xM:a.xM,yM:a.yM});let l=va.value!==this.drawn.viewRevision;l&&(rt.fitted&&o_(i,i.solid?s.workArea(r.poses):s.outline,t),i.aim(t),this.placeLabels(t)),(l||o)&&(i.solid&&tx(r.poses,s.destinations,t),i.draw(r.poses,l),this.drawn={atMs:e,viewRevision:va.value,rovers:r.poses.length}),(l||o||this.marksChanged)&&(this.overlay.draw(t,r.poses,this.placed),this.fadeLabelsOverRovers(t)),this.marksChanged=!1};placeLabels(e){this.placed=this.ground.destinations.flatMap((t,i)=>{let r=this.labels.children[i];if(!(r instanceof HTMLElement))return[];let s=this.anchorOf(t,e.rem);return r.hidden=!s||s.x<0||s.x>e.width||s.y<0||s.y>e.height,s?(r.style.translate=`${Math.round(s.x)}px ${Math.round(s.y)}px`,{label:r,x:s.x,y:s.y-dS*e.rem}):[]})}anchorOf(e,t){if(!this.viewport.solid)return this.viewport.project({xM:e.xM,yM:e.yM+e.radiusM});if(e.number>0)return this.viewport.project(e,qm(e));let i=this.viewport.project(e),r=e.radiusM*(i?.pxPerM??0)*Math.sin(rt.elevationRad);return i&&{x:i.x,y:i.y+r+2.2*dS*t}}fadeLabelsOverRovers({rem:e}){for(let{label:t,x:i,y:r}of this.placed){let s=o=>"pose"in o&&Math.abs(o.x-i)<1.6*e&&Math.abs(o.y-r)<e;t.classList.toggle("covering",this.overlay.targets.some(s))}}};var hh=class extends mi{parts=[[tS(),new gi],[nS(),new gi({vertexColors:!0})],[new Ya(1,16).scale(1.25,1,1).translate(.1,.1,.06),new wo({color:"#000000",transparent:!0,opacity:.3,depthWrite:!1})]];meshes=[];colours=[];place(e,t){e.length!==this.colours.length&&this.resize(e.length);let[i,r,s,o]=[new O,new O,new O,new dt],a=new O;e.forEach(({xM:l,yM:c,headingRad:u,lengthM:f,rover:h},d)=>{let[p,_]=t.slopeAt(l,c,f/2);s.set(-p,-_,1).normalize(),r.crossVectors(s,i.set(Math.cos(u),Math.sin(u),0)).normalize(),o.makeBasis(i.crossVectors(r,s),r,s).scale(a.setScalar(f/Qb)),o.setPosition(l,c,t.heightAt(l,c));for(let m of this.meshes)m.setMatrixAt(d,o);this.colours[d]!==h.colour&&this.paint(d,h.colour)});for(let l of this.meshes)l.instanceMatrix.needsUpdate=!0}paint(e,t){let[i]=this.meshes;this.colours[e]=t,i?.setColorAt(e,new ke(Ti(t))),i?.instanceColor&&(i.instanceColor.needsUpdate=!0)}resize(e){for(let t of this.meshes)t.removeFromParent().dispose();this.meshes=this.parts.map(([t,i])=>new ps(t,i,e));for(let t of this.meshes)this.add(Object.assign(t,{frustumCulled:!1}));this.colours=new Array(e)}};var fS=32,hS=2*Math.tan(fS*Math.PI/360),$m={gapAfterGroundMs:200,gapAfterBodiesMs:80,pixels:1920*1080},fh=class{constructor(e,t,i){this.backdrop=e;this.ground=i;this.renderer=new ah({canvas:t,antialias:!0,alpha:!0}),Object.assign(this.renderer.shadowMap,{enabled:!0,autoUpdate:!1,needsUpdate:!0}),this.inSoftware=s2(this.renderer.getContext()),this.camera.up.set(0,0,1);let[r,s]=[new Qa("#cdd6e4","#4a4038",1),o2(i)];r.position.set(0,0,1),this.land=aS(i),this.scene.add(r,s,s.target,this.land,...lS(i),this.fleet),i.picture(!0).then(o=>{o&&this.land.add(uS(i,o.image,o.bounds)),is()})}backdrop;ground;solid=!0;frameGapMs=0;inSoftware;land;renderer;scene=new Ga;camera=new Rn(fS);fleet=new hh;point=new O;size={width:0,height:0,rem:14};aim(e){let{camera:t,ground:i}=this;if(e!==this.size){let c=this.inSoftware?Math.sqrt($m.pixels/(e.width*e.height)):1/0;this.renderer.setDrawingBufferSize(e.width,e.height,Math.min(devicePixelRatio,2,c)),this.size=e}let r=rt.spanM/hS,s=r*Math.cos(rt.elevationRad),o=this.point.set(rt.xM,rt.yM,i.heightAt(rt.xM,rt.yM)),[a,l]=[rt.xM-s*Math.sin(rt.azimuthRad),rt.yM-s*Math.cos(rt.azimuthRad)];t.position.set(a,l,Math.max(o.z+r*Math.sin(rt.elevationRad),i.heightAt(a,l)+1)),t.lookAt(o),Object.assign(t,{aspect:e.width/e.height,near:r/20,far:8*r+i.sizeM}),t.updateProjectionMatrix(),t.updateMatrixWorld()}draw(e,t){this.fleet.place(e,this.ground),this.inSoftware&&(t&&this.keepLand(),this.frameGapMs=t?$m.gapAfterGroundMs:$m.gapAfterBodiesMs),this.renderer.render(this.scene,this.camera)}keepLand(){[this.land.visible,this.fleet.visible]=[!0,!1],this.renderer.render(this.scene,this.camera),br(this.backdrop,this.size).drawImage(this.renderer.domElement,0,0,this.size.width,this.size.height),[this.land.visible,this.fleet.visible]=[!1,!0]}project({xM:e,yM:t},i=0){let{camera:r,point:s,size:o}=this,a=-s.set(e,t,this.ground.heightAt(e,t)+i).applyMatrix4(r.matrixWorldInverse).z;if(a<r.near)return;let l=o.height/(a*hS);return{x:o.width/2+s.x*l,y:o.height/2-s.y*l,pxPerM:l}}unproject({x:e,y:t}){let{camera:i,point:r,size:s}=this,o=new O(2*e/s.width-1,1-2*t/s.height,.5).unproject(i);o.sub(i.position).normalize();let a=u=>(r.copy(i.position).addScaledVector(o,u),r.z>this.ground.heightAt(r.x,r.y)),[l,c]=[0,rt.spanM/100];for(;l<i.far&&a(l+c);)l+=c;for(let u=0;u<16;u++)a(l+(c/=2))&&(l+=c);return{xM:r.x,yM:r.y}}dispose(){this.renderer.dispose(),this.renderer.forceContextLoss()}};function s2(n){let e=n.getExtension("WEBGL_debug_renderer_info")?.UNMASKED_RENDERER_WEBGL??n.RENDERER;return/swiftshader|llvmpipe|software|basic render/i.test(String(n.getParameter(e)))}function o2({bounds:n,sizeM:e}){let t=new tl("#fff3e2",3.2);t.target.position.set(n.west+n.widthM/2,n.south+n.heightM/2,0),t.position.set(-1,-.45,.6).multiplyScalar(e).add(t.target.position),t.castShadow=!0,t.shadow.mapSize.setScalar(2048);let i=.75*e;return Object.assign(t.shadow.camera,{left:-i,right:i,top:i,bottom:-i,far:3*e}),t.shadow.camera.up.set(0,0,1),t}var Qm=Oe(!0);function pS({site:n}){let e=Si(()=>JSON.stringify({...n,map:n.map?.data.length}),[n]),t=Si(()=>new cu(n),[e]),i=qs.value==="3d"&&Qm.value;return g(it,{children:[g(l2,{ground:t,solid:i},`${String(i)} ${e}`),g(u2,{}),g("div",{class:"view-tools",role:"group","aria-label":"View",children:[g("div",{class:"segmented",children:[g(De,{pressed:i,disabled:!Qm.value,onClick:()=>qs.value="3d",children:"3D"}),g(De,{pressed:!i,onClick:()=>qs.value="map",children:"Map"})]}),g("div",{class:"segmented upright",children:[g(De,{icon:"plus",label:"Zoom in",shortcut:"+",onClick:_a}),g(De,{icon:"minus",label:"Zoom out",shortcut:"-",onClick:Dc}),i&&g(De,{icon:"orbit",label:"Orbit",shortcut:"E",onClick:()=>rs(xa,0)}),g(De,{icon:"follow",label:"Follow the selected rover",shortcut:"F",pressed:zn.value,onClick:()=>zn.value=!zn.value}),g(De,{icon:"fit",label:"Show everything",shortcut:"H",onClick:Uc})]})]})]})}function a2(n,e,t,i){if(!e)return new du(n,t);let r=()=>{Qm.value=!1};e.addEventListener("webglcontextlost",r,{signal:i});try{return new fh(n,e,t)}catch{r();return}}function l2({ground:n,solid:e}){let t=Ct(null),i=Ct(null),r=Ct(null),s=Ct(null),o=Ct(void 0),a=eo(s);return Gi(()=>{let l=new AbortController,c=t.current&&a2(t.current,i.current,n,l.signal);return c&&r.current&&s.current&&(o.current=new dh(c,n,r.current,s.current),j_(r.current,o.current,l.signal)),()=>{l.abort(),o.current?.dispose()}},[]),Gi(()=>o.current?.resize(a),[a]),g(it,{children:[g("canvas",{class:"layer",ref:t,"aria-hidden":"true"}),e&&g("canvas",{class:"layer",ref:i,"aria-hidden":"true"}),g("canvas",{class:wi.value?"layer surface planning":"layer surface",ref:r,tabIndex:0,role:"application","aria-label":`${e?"Scene":"Map"}. Arrow keys move a crosshair, and Enter clicks.`}),g("div",{class:"layer labels",ref:s,children:n.destinations.map(l=>g("button",{type:"button","aria-label":l.number?`Landmark ${l.number}`:"Lander",disabled:!wi.value,onClick:()=>c2(l),children:[g(Lt,{name:l.number?"landmark":"lander"}),l.number||"Lander"]},l.number))})]})}function c2(n){let e=Fn.value?.at(-1)??Tt.value?.position??n,t=Math.min(1,.6*n.radiusM/wn(e,n));Wc({xM:An(n.xM,e.xM,t),yM:An(n.yM,e.yM,t)})}function u2(){let n=Mr.value;return n?g("div",{class:"crosshair",style:{translate:`${n.x}px ${n.y}px`},children:g(Lt,{name:"follow"})}):null}var jm=.005,gl=Oe(!1),Gr;function mS(){let n=()=>{let e=Gr??=new AudioContext({latencyHint:"interactive"});e.onstatechange=()=>gl.value=e.state==="running",gl.value=e.state==="running",e.state==="suspended"&&e.resume()};for(let e of["click","keyup"])addEventListener(e,()=>setTimeout(n))}function ph(n,e,t,i){if(Gr?.state!=="running")return;let{contextTime:r=0,performanceTime:s}=Gr.getOutputTimestamp();if(!s)return;let o=Math.max(r+(e-s)/1e3,Gr.currentTime+2*Gr.baseLatency),a=o+Math.max(t/1e3,2*jm),l=new GainNode(Gr,{gain:0});l.gain.setValueAtTime(0,o).linearRampToValueAtTime(i,o+jm),l.gain.setValueAtTime(i,a-jm).linearRampToValueAtTime(0,a);let c=new OscillatorNode(Gr,{frequency:n});return c.connect(l).connect(Gr.destination),c.start(o),c.stop(a),s+(o-r)*1e3}var Uo=(n,e,t)=>pn(n,Rt.actInSession({stepId:e,action:t},{timeoutMs:5e3}));function gS(){$i(!0),Uo("The calibration",0n,{case:"calibrate",value:!0})}var d2={0:"",1:"M0 0H100V100H0z",2:"M0 50a50 50 0 1 0 100 0a50 50 0 1 0-100 0z",3:"M50 0 100 100H0z",4:"M50 0 100 50 50 100 0 50z",5:"M46 0h8V46H100v8H54V100H46V54H0V46H46z"};function Bo({figures:n}){return g(it,{children:n.map(({x:e,y:t,size:i,colour:r,kind:s},o)=>g("div",{class:"figure",style:{left:`${100*e}%`,top:`${100*t}%`,fontSize:`calc(${i} * var(--side))`,color:Ti(r)},children:[s.case==="text"&&s.value,s.case==="shape"&&g("svg",{viewBox:"0 0 100 100",children:g("path",{d:d2[s.value]})}),s.case==="taskIcon"&&g(au,{showing:{taskKind:s.value,taskName:"",landmark:0,kind:1},rover:Bt.peek().find(a=>a.colour===r)??{colour:r,name:"Rover",number:0}})]},o))})}var h2=250,f2=.3,eg=n=>ut.localMs(n.plannedS),yS=n=>ut.localMs(n.plannedS+n.durationS);async function _S(n,e,t,i){let r=(c,u)=>{Uo("A stimulus's onset",n,{case:"presented",value:{stimulusId:c.id,onsetS:u}})};m2(n,e.keys,i);let s=e.stimuli.filter(c=>eg(c)>performance.now()),o=s.filter(c=>c.toneHz>0),a=s.filter(c=>c.toneHz===0),l=[];for(let c=await Qi();!i.aborted;c=await Qi()){let u=c+1.5*no(),f=vS(a,u,c),h=l.filter(d=>yS(d)>u);(f.length>0||h.length<l.length)&&(l=[...h,...f],p2(l,t)),f.length>0&&su().then(d=>{if(d!==void 0)for(let p of f)r(p,ou(d))});for(let d of vS(o,c+h2,c)){let p=ph(d.toneHz,eg(d),ut.realMs(d.durationS),f2);p===void 0?an("A tone was left out. Click anywhere to turn the sound on.",!0):setTimeout(()=>r(d,ut.siteTimeS(p)),p-performance.now())}}fr(null,t)}function vS(n,e,t){let i=n.findIndex(r=>eg(r)>e);return n.splice(0,i<0?n.length:i).filter(r=>yS(r)>t)}function p2(n,e){fr(g(it,{children:[n.map(({id:t,picture:i})=>g("div",{"data-testid":"stimulus",children:g(Bo,{figures:i})},t)),n.length>0&&g(io,{lit:!0})]}),e)}function m2(n,e,t){let i=r=>{e.includes(r.code)&&(r.preventDefault(),r.stopPropagation(),!(r.type!=="keydown"||r.repeat)&&Uo("A key press",n,{case:"keyPress",value:{key:r.code,timeS:ut.siteTimeS(r.timeStamp)}}))};for(let r of["keydown","keyup"])addEventListener(r,i,{capture:!0,signal:t})}function tg({stepId:n,block:e}){let t=Ct(null),i=qg(()=>Ea.value&&wt.value>0&&ut.synchronised).value;return kn(()=>{let r=new AbortController;return i&&t.current&&_S(n,e,t.current,r.signal),()=>r.abort()},[n,i]),g("div",{class:"stimulus-stage",role:"img","aria-label":"Stimuli",children:[g(Bo,{figures:e.backdrop}),g("div",{ref:t},String(n))]})}function xS(){let n=$t.value?.step;return n?.block?.besideRovers?g("aside",{class:"dual-task",children:g(tg,{stepId:n.id,block:n.block})}):null}function ng(){let n=tt.value?.site;return g("section",{class:"stage","aria-label":"Site",children:[n&&g(pS,{site:n}),g("div",{class:"stage-corner",children:g(to,{path:"/scene",name:"the scene"})}),g(J_,{}),g(xS,{}),ru.value&&g("div",{class:"hint top",children:["Messages appear in another window.",g(De,{onClick:()=>$i(!0),children:"Show them here"})]}),Fn.value?g(g2,{}):g(v2,{})]})}function g2(){let n=Vc.value.reduce((t,{from:i,to:r})=>t+wn(i,r),0),e=zc.value.length;return g("div",{class:"hint",role:"group","aria-label":"Route",children:[g("span",{children:[qi(Vc.value.length,"waypoint")," \xB7 ",Math.round(n)," m",e>0&&g("b",{class:"trouble",children:[" \xB7 ",qi(e,"rock")," in the way"]})]}),g(De,{icon:"undo",label:"Undo",shortcut:"Z",onClick:Hc}),g(De,{icon:"close",label:"Discard the route",shortcut:"Delete",onClick:Xc}),g(De,{kind:"primary",shortcut:"G",disabled:!wi.value,onClick:Yc,children:"Go"})]})}var bS=_e(()=>{let n=Ze.value,e=n?.tasksFailed?`, and ${n.tasksFailed} failed`:"";return n?.finished?`The run is complete: ${qi(n.tasksDone,"task")} done${e}.`:Ot.value?n?.paused?"Messages are paused.":Tt.value?wi.value?"Click the ground or a label to lay out a route.":"":"Watch for a message at the top, then select the rover that it shows.":""}),v2=()=>bS.value?g("p",{class:"hint passive",children:bS.value}):null;var SS=()=>g("main",{class:"operator-view",children:[g(nu,{}),g("div",{class:"column",children:[g(Ep,{}),g(bp,{})]}),g(ng,{}),g(Mp,{})]}),MS=()=>g("main",{class:"scene-view",children:[g(nu,{}),g(ng,{})]}),ES=()=>g("main",{class:"column single",children:[g(Ep,{}),g(bp,{})]}),AS=()=>g("main",{class:"column single",children:[g(nu,{}),g(Mp,{})]});var mh=on("answers",null);Nt(()=>{$t.value&&String($t.value.step?.id)!==mh.peek()?.stepId&&(mh.value=null)});function wS(n,e){let t=[...new FormData(e)].filter(i=>typeof i[1]=="string");mh.value={stepId:String(n),fields:t}}function TS(n,e){let t=mh.peek();if(t?.stepId===String(n))for(let i of e.querySelectorAll("input")){let r=t.fields.flatMap(([s,o])=>s===i.name?o:[]);i.type==="radio"||i.type==="checkbox"?i.checked=r.includes(i.value):i.value=r[0]??""}}var RS=n=>`question-${n}`;function IS(n,e){let t=new FormData(n);return e.map((i,r)=>{let s=t.getAll(RS(r)).filter(o=>typeof o=="string").join(" ");return i.kind.case==="numberUpTo"&&s?String(Number(s)):s.trim()})}function CS({questions:n}){return g(it,{children:n.map((e,t)=>g("fieldset",{class:`question ${e.kind.case??""}`,children:[g("legend",{children:e.text}),g(y2,{question:e,name:RS(t)})]},t))})}function y2({question:{kind:n,text:e},name:t}){switch(n.case){case"options":return g("div",{class:"choices",children:n.value.options.map(i=>g("label",{children:[g("input",{type:"radio",name:t,value:i,required:!0}),i]},i))});case"scale":return g(_2,{scale:n.value,name:t});case"numberUpTo":return g("input",{type:"number",name:t,"aria-label":e,min:0,max:n.value,required:!0});case"textUpTo":return g("input",{name:t,"aria-label":e,maxLength:n.value,autocomplete:"off",required:!0});case"gridSide":return g("div",{class:"cells",style:{gridTemplateColumns:`repeat(${n.value}, auto)`},children:Array.from({length:n.value**2},(i,r)=>g("input",{type:"checkbox",name:t,value:r+1,"aria-label":`Row ${Math.floor(r/n.value)+1}, column ${r%n.value+1}`},r))});case void 0:return null}}function _2({scale:{min:n,max:e,step:t,minLabel:i,maxLabel:r},name:s}){let o=t||1,a=Array.from({length:Math.floor((e-n)/o)+1},(l,c)=>n+c*o);return g("div",{class:"scale-line",children:[g("small",{children:i}),g("div",{children:a.map(l=>g("input",{type:"radio",name:s,value:l,"aria-label":String(l),required:!0},l))}),g("small",{children:r})]})}function NS({result:n}){let e=pr(n.bestChannel),i=[[n.target,`Targets ${n.targets}`,"strong"],[n.nontarget,`Others ${n.nontargets}`,"dashed"]].flatMap(([s,o,a])=>{let l=qc(s,e.value);return l?[{...l,name:o,line:a}]:[]}),r=g(it,{children:[n.simulated&&g("span",{class:"tag",children:"Simulated"}),g(Ji,{label:"Channel",value:e.value,options:n.target?.channels??[],onChange:s=>e.value=s})]});return g("div",{class:"result",children:[g(It,{title:"Average response",aside:r,children:i.length>0&&g($c,{curves:i})}),g("dl",{class:"card",children:[g("dt",{children:"Cross-validated AUC"}),g("dd",{"data-testid":"auc",children:Dn(n.auc,2)}),g("small",{children:"0.5 is chance, and 1 is perfect."}),g("dt",{children:"Epochs rejected"}),g("dd",{children:n.rejected})]})]})}function PS(){let n=$t.value?.step;return n?g(x2,{step:n},String(n.id)):null}function x2({step:n}){let e=Ct(null),t=pr(!1),{block:i,result:r,questions:s}=n;Gi(()=>{e.current&&TS(n.id,e.current)},[]),kn(()=>e.current?.querySelector("input:not([type=radio], [type=checkbox]), h2")?.focus(),[]);async function o(l){if(!e.current)return;let c=l===0?IS(e.current,s):[];$i(!0),t.value=!0,await Uo("The answer",n.id,{case:"answer",value:{button:l,answers:c}}),t.value=!1}let a=t.value||!Zi.value;return g("main",{class:i?"sheet dark":"sheet",children:g("form",{ref:e,class:i?"block-page":"page",onInput:l=>wS(n.id,l.currentTarget),onSubmit:l=>{l.preventDefault(),o(0)},children:[i?g(tg,{stepId:n.id,block:i}):g(b2,{step:n}),n.electrodes&&g(tu,{}),r&&g(NS,{result:r}),g(CS,{questions:s}),g("div",{class:"step-buttons",children:[n.buttons.map((l,c)=>c===0&&!i?g("button",{class:"button primary",disabled:a,children:l},c):g(De,{kind:i&&"quiet",disabled:a,onClick:()=>o(c),children:l},c)),i&&ru.value&&g(De,{onClick:()=>$i(!0),children:"Show the stimuli here"})]})]})})}function b2({step:n}){return g(it,{children:[g("h2",{tabIndex:-1,children:n.title}),n.text.split(/\n\s*\n/).map(e=>e.trim()&&g("p",{children:e},e)),n.picture.length>0&&g("div",{class:"stimulus-stage example",children:g(Bo,{figures:n.picture})})]})}var S2=1e4,M2={pitchesHz:[880,660,880],noteMs:150,volume:.25},DS=_e(()=>!Qt.value&&En.value!=="connecting"&&tt.value!==void 0&&!zs.value),US=_e(()=>Qt.value?Mc.value:[]),rg=_e(()=>{let n=ks.value.map(jr).sort(new Intl.Collator("en",{numeric:!0}).compare),e=n.length>1?"They":"It";return[...Hf.value.map(({name:t})=>({text:`The stop of ${t} was not sent: the station does not answer. Still trying.`})),...n.length>0?[{text:`Stop not confirmed by ${up(n)}. ${e} may still be moving.`}]:[],...Xf.value.map(t=>({text:t.failure?.text??"",dismiss:()=>Yf(t)}))]}),gh=_e(()=>[...rg.value.map(({text:n})=>n),...DS.value?[`link ${sg}`]:US.value.map(({id:n,sinceS:e})=>`${n} ${e}`)]),vl=Oe([]),ig=_e(()=>gh.value.filter(n=>!vl.value.includes(n)).sort().join()),sg=0;Qt.subscribe(()=>sg=wt.peek());rg.subscribe(n=>{let e=t=>gh.peek().includes(t);n.length===0&&!vl.peek().every(e)&&(vl.value=vl.peek().filter(e))});var LS=_e(()=>{if(zs.value)return{icon:"bell",text:"The station has finished and closed"};if(!Qt.value)return{icon:"help",text:"Alarms unknown"};if(vr.value.length===0)return{icon:"bell",text:"No alarms"};let n=vr.value.length-3,e=n>1?[...vr.value.slice(0,3),`${n} more`]:vr.value;return{icon:"help",text:`Alarms unknown: nothing heard yet from ${up(e)}`}});function FS(){let{pitchesHz:n,noteMs:e,volume:t}=M2;n.forEach((i,r)=>ph(i,performance.now()+(r+.5)*e,e,t))}function BS(){kn(()=>{if(!ig.value)return;FS();let e=setInterval(FS,S2);return()=>clearInterval(e)},[ig.value,gl.value]);let n=gh.value.length;return g("footer",{class:n>0?"alarm-lane raised":"alarm-lane",children:[g("span",{class:"alarm-count",children:[g(Lt,{name:n>0?"warning":LS.value.icon}),n>0?n:LS.value.text]}),g("div",{class:"alarms",role:"alert","aria-label":"Alarms",children:[rg.value.map(({text:e,dismiss:t})=>g("p",{class:"alarm of-stop",children:[e,t&&g("button",{type:"button",onClick:t,children:"Dismiss"})]},e)),DS.value?g("p",{class:"alarm",children:["Connection lost. Alarms are unknown, and only stops are tried.",g("small",{"aria-hidden":"true",children:kt(wt.value-sg)})]}):US.value.toSorted((e,t)=>t.sinceS-e.sinceS).map(({id:e,text:t,roverId:i,sinceS:r})=>g("button",{type:"button",class:"alarm",title:t,onClick:()=>mn(i)&&void ui(i),children:[ti(t),g("small",{"aria-hidden":"true",children:kt(wt.value-r)})]},e))]}),g("p",{class:ca.value?.failed?"notice failed":"notice",role:"status",children:ca.value?.text}),ig.value&&(gl.value?g(De,{icon:"bell",onClick:()=>vl.value=gh.value,children:"Silence"}):g("small",{class:"roomy",children:"Click anywhere for sound"}))]})}var OS=_e(()=>{let n=Vs.value?`${ua.value} of ${Bt.value.length} `:"";return[tt.value?.simulatedEeg&&"EEG",Yi.value&&"operator",ua.value>0&&`${n}rovers`,tt.value&&ut.speed!==1&&`time \xD7${ut.speed}`].filter(Boolean).join(", ")});function kS(){let n=location.pathname==="/",e=tt.value;return g("header",{class:"top-bar",children:[g("h1",{children:[g("img",{src:"/icon.svg",alt:""}),g("span",{class:"roomy",children:"mindpace"})]}),e&&g("p",{class:"place roomy",title:`Site: ${e.siteName}`,"data-testid":"station",children:$t.value?.status||`Station ${e.station}`}),OS.value&&g("p",{class:"tag simulation",role:"note",children:[g("b",{children:"Simulated"})," ",OS.value]}),ts.value&&g("p",{class:"tag",children:"View only"}),g("span",{class:"spacer"}),g("p",{class:"queue",children:["Queue ",g("b",{"data-testid":"queue",children:Ac.value?.queueLength??"\u2013"})]}),n&&Yi.value&&Ws.value&&g(De,{disabled:!Zi.value,onClick:()=>ba(1),children:"Take the controls"}),n&&$t.value?.canCalibrate&&Ot.value&&g(De,{kind:"quiet",icon:"wave",onClick:gS,children:"Calibrate"}),n&&Ws.value&&!yr.value&&g(De,{kind:"quiet",icon:"window",onClick:()=>Sp("/experimenter","width=1280,height=800"),children:"Experimenter"}),g(De,{kind:"quiet",icon:"help",label:"Keys and help",shortcut:"?",pressed:Ki.value,onClick:()=>Ki.value=!Ki.value}),!ts.value&&En.value!=="needs-token"&&g(De,{kind:"danger",icon:"stop",shortcut:"Esc",onClick:Xs,children:"Stop all"})]})}var E2={Rovers:[["Esc","Stop all rovers"],["X","Stop the selected rover"],["1\u20269 0","Select by number"],["[ ]","Previous, next rover"],["W A S D","Drive while held"],["P","Pause or resume messages"],["N","Next task now"]],Routes:[["Click","Add a waypoint"],["Drag","Move a waypoint"],["\u2190 \u2191 \u2192 \u2193","Move the scene's crosshair"],["Enter","Add, lift or drop a waypoint"],["Z","Undo"],["Delete","Discard the route"],["G","Go"]],View:[["Drag","Pan, or Shift and arrows"],["Q E","Orbit, or right drag"],["+ \u2212","Zoom, or the wheel"],["C","Focus, or double click"],["F","Follow the selected rover"],["H","Show everything"],["M","3D or map"]]};function GS(){return Ki.value?g(It,{title:"Keys and help",class:"help",aside:g(De,{kind:"quiet",icon:"close",label:"Close the help",onClick:()=>Ki.value=!1}),children:[g("p",{children:["A message shows a rover and its task for about a second. Select that rover, then do the task. A message that you miss comes again",yr.value?".":", and the pace adapts to how you are keeping up."]}),g("div",{class:"key-groups",children:Object.entries(E2).map(([e,t])=>g("dl",{"aria-label":e,children:[g("h3",{children:e}),t.filter(([i])=>i!=="N"||!yr.value).map(([i,r])=>g("div",{children:[g("dt",{children:i.split(" ").map(s=>g("kbd",{children:s},s))}),g("dd",{children:r})]},r))]},e))}),g("p",{children:["On a gamepad, hold a shoulder button and steer with the left stick; B stops all rovers."," ",g("a",{href:"/notices.txt",target:"_blank",children:"Third-party licences"})]})]}):null}var VS={title:"Console",View:SS,presents:!0,showsCamera:!0},A2={"/scene":{title:"Scene",View:MS,presents:!0},"/tasks":{title:"Tasks",View:ES},"/rover":{title:"Rover",View:AS,showsCamera:!0},"/experimenter":{title:"Experimenter",View:xp}},Vr=A2[location.pathname]??VS,og=Vr.View===xp,zS=_e(()=>{let n=$t.value?.step;return Vr.presents===!0&&n!==void 0&&!n.block?.besideRovers});function w2(){let n=tt.value!==void 0&&En.value!=="needs-token",e=n?zS.value?PS:Vr.View:h_;return g("div",{class:n&&!Qt.value&&!zs.value?"console stale":"console",children:[g(kS,{}),g(e,{}),g(BS,{}),g(GS,{}),Vr.presents&&g(io,{})]})}document.title=`${Vr.title} \xB7 mindpace`;Uf();addEventListener("hashchange",Uf);mS();Wy();t_();d_(()=>!og&&!zS.value);og||$y();Vr.presents&&(H_(),W_(Vr!==VS));fr(g(w2,{}),document.body);D_({signal:og,cameraRoverId:_e(()=>Vr.showsCamera&&Tt.value?.capabilities?.camera?Tt.value.id:"")});
/*! Bundled license information:

three/build/three.core.js:
three/build/three.module.js:
  (**
   * @license
   * Copyright 2010-2026 Three.js Authors
   * SPDX-License-Identifier: MIT
   *)
*/
