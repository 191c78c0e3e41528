#include<iostream>
#include<fstream>
#include<string>
#include<list>
#include<cstdio>
using namespace std;
struct contact{ string name,phone; contact(){} contact(string n,string p){name=n;phone=p;} };
list<contact> book;
bool cmp(contact a,contact b){ return a.name.compare(b.name)<0; }
bool same(const contact&a,const contact&b){ return a.name==b.name; }
void save(){
    ofstream out("temp.txt");
    for(list<contact>::iterator i=book.begin();i!=book.end();i++) out<<(*i).name<<"|"<<i->phone<<"\n";
    out.close();
    rename("temp.txt","book.txt");
}
void load(){
    book.clear();
    fstream in; in.open("book.txt",ios::in);
    if(!in){ cout<<"No file"<<endl; return; }
    string l;
    while(in.good()){ getline(in,l); if(l=="") continue; int p=l.find("|"); book.push_back(contact(l.substr(0,p),l.substr(p+1))); }
}
int main(){
    char op;
    load();
    menu:
    cout<<"(a)dd (s)how (q)uit> ";
    cin>>op;
    op=toupper(op);
    if(op=='A'){
        contact c;
        cin.ignore(100,'\n');
        getline(cin,c.name); cin>>c.phone;
        if(c.phone.find_first_not_of("0123456789-")!=string::npos) cout<<"Invalid\n";
        else{ c.phone.replace(0,1,"+44"); c.phone.insert(3," "); book.push_front(c); book.sort(cmp); book.unique(same); save(); }
    }
    else if(op=='S'){ load(); for(contact c:book) printf("%-12s%s\n",c.name.c_str(),c.phone.data()); }
    if(op!='Q') goto menu;
    cin.get();
}
